// A TypeDoc plugin: each module opens with what an app calls, and no member says where it was inherited from.
import { Comment, CommentTag, Converter, makeRecursiveVisitor, ReflectionKind } from "typedoc"

const groups = [
  ["Layers", /^layer/],
  [
    "Main functions",
    /^(?:token|tokenFor|verify|verifyEvent|verifyRequest|verifyWebhook|retrySafely|check|sign|parse|beforeExpiry|make|makeMemory)$/
  ]
]

const group = (reflection) => {
  const [text] = groups.find(([, names]) => names.test(reflection.name)) ?? []
  if (text === undefined || !reflection.parent?.kindOf(ReflectionKind.Namespace)) return
  reflection.comment ??= new Comment()
  reflection.comment.blockTags.push(new CommentTag("@group", [{ kind: "text", text }]))
}

const disinherit = (reflection) => {
  reflection.inheritedFrom = reflection.overwrites = reflection.extendedTypes = reflection.extendedBy = undefined
  reflection.typeHierarchy = undefined
}

/** A schema's field has the schema for its initializer, which would read as a default, and make the field look optional. */
const dropInitializer = (reflection) => {
  if (reflection.kindOf(ReflectionKind.Property)) reflection.defaultValue = undefined
}

/** Our only classes are errors, and TypeDoc shows their constructors' argument as a bare `object`. */
const explainConstructor = (reflection) => {
  if (!reflection.kindOf(ReflectionKind.ConstructorSignature)) return
  reflection.comment = new Comment([{ kind: "text", text: "It takes an object with the properties below." }])
}

/** Effect's name for the type of a duration says nothing without its module. */
const qualifyDuration = (reflection) =>
  reflection.type?.visit(
    makeRecursiveVisitor({
      reference: (type) => {
        if (type.name === "Input" && type.package === "effect") type.name = "Duration.Input"
      }
    })
  )

export const load = ({ converter }) => {
  const forEach = (change) => (context) => Object.values(context.project.reflections).forEach(change)
  for (const change of [group, dropInitializer, explainConstructor, qualifyDuration]) {
    converter.on(Converter.EVENT_RESOLVE_BEGIN, forEach(change))
  }
  // After TypeDoc's own listeners, which fill these in.
  converter.on(Converter.EVENT_RESOLVE_END, forEach(disinherit), -1000)
}
