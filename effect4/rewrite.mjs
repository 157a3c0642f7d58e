// Turns the text of one written file into its Effect 4 form. It works on the syntax tree, so no string or comment changes.
import ts from "typescript"
import { effectImportsOf, importsFor, isEffectImport } from "./imports.mjs"
import { sides } from "./renames.mjs"

const parse = (text) => ts.createSourceFile("file.ts", text, ts.ScriptTarget.Latest, true)

const childrenOf = (node) => {
  const children = []
  node.forEachChild((child) => void children.push(child))
  return children
}

/** Whether the node has the pattern's shape. `$x` takes any one node, and a last `$$x` takes all that are left. */
const matches = (pattern, node, taken) => {
  if (/^\$\w+$/.test(pattern.getText())) return Boolean((taken[pattern.getText()] = [node]))
  if (pattern.kind !== node.kind) return false
  const [wanted, found] = [childrenOf(pattern), childrenOf(node)]
  if (wanted.length === 0) return pattern.getText() === node.getText()
  if (/^\$\$\w+$/.test(wanted.at(-1).getText())) taken[wanted.pop().getText()] = found.splice(wanted.length)
  return wanted.length === found.length && wanted.every((child, index) => matches(child, found[index], taken))
}

const nameOf = (node) => (node.declarationList?.declarations[0] ?? node).name?.getText()

/** Gives the new text of each declaration that the twin has too. The twin's other ones go before the next of those. */
const pair = (written, twins, edits = new Map()) => {
  let added = ""
  for (const twin of twins) {
    const own = written.find((node) => node.kind === twin.kind && nameOf(node) === nameOf(twin))
    if (own === undefined) added += twin.getFullText()
    else if (ts.isClassDeclaration(own) && twin.members.length > 0) pair(own.members, twin.members, edits)
    else {
      edits.set(own, { before: added, text: twin.getFullText().trimStart() })
      added = ""
    }
  }
  if (added === "") return edits
  if (!ts.isClassElement(written[0])) throw new Error(`This part of a twin replaces nothing:${added}`)
  return edits.set(written.at(-1), { ...edits.get(written.at(-1)), before: added })
}

/** Returns the Effect 4 name of `x.left` or `x.right`, and throws unless `x` is known to be an Either. */
const sideOf = (node, path) => {
  const owner = node.expression.getText()
  const statement = ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent)).getText()
  if (["isLeft", "isRight"].some((guard) => statement.includes(`Either.${guard}(${owner})`)))
    return sides[node.name.text]
  const { line } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart())
  throw new Error(
    `${path}:${line + 1}: ${node.getText()} may not be a side of an Either. If it is, test it with Either.isLeft or ` +
      "Either.isRight. If it is not, read the property by destructuring."
  )
}

/** `rules` has `names`, `properties` and `shapes`: see renames.mjs. `twin` is the text of a `.part.ts` twin. */
export const makeRewriter = ({ names, properties, shapes }) => {
  const patterns = shapes.map(([from, to]) => [parse(from).statements[0].expression, to])

  return (path, text, twin = "") => {
    const [file, twinFile] = [parse(text), parse(twin)]
    const modules = new Map([...effectImportsOf(file), ...effectImportsOf(twinFile)])
    const parts = twinFile.statements.filter((node) => !isEffectImport(node))
    const edits = pair(file.statements, parts)

    const fill = (template, taken) => {
      for (const [name] of template.matchAll(/(?<![\w.$"])[A-Z]\w+(?=\.|$)/g))
        if (!modules.has(name)) modules.set(name, name)
      return template.replace(/(\$\$?\w+)(\.?)/g, (_, name, dot) => {
        const filled = taken[name].map(render).join(", ")
        return dot && !ts.isLeftHandSideExpression(taken[name][0]) ? `(${filled}).` : filled + dot
      })
    }

    const render = (node) => {
      if (edits.get(node)?.text) return edits.get(node).text
      if (ts.isImportDeclaration(node)) return node.getText()
      const [source, { parent }] = [node.getText(), node]
      const isProperty = ts.isIdentifier(node) && (parent.name === node || parent.right === node)
      if (isProperty) return Object.hasOwn(properties, source) ? properties[source] : source
      if (Object.hasOwn(names, source) && modules.has(source.split(".")[0])) return fill(names[source], {})
      const isSide = ts.isPropertyAccessExpression(node) && Object.hasOwn(sides, node.name.text)
      if (isSide) return `${render(node.expression)}${node.questionDotToken ? "?." : "."}${sideOf(node, path)}`
      for (const [pattern, template] of patterns) {
        const taken = {}
        if (pattern.kind === node.kind && matches(pattern, node, taken)) return fill(template, taken)
      }
      return renderChildren(node, node.getStart())
    }

    const renderChildren = (node, from) =>
      childrenOf(node).reduce((result, child) => {
        const start = Math.max(child.getStart(), from)
        const gap = (edits.get(child)?.before ?? "") + text.slice(from, start)
        from = child.end
        return result + gap + (start < child.end ? render(child) : "")
      }, "") + text.slice(from, node.end)

    return importsFor(path, parse(renderChildren(file, 0)), modules)
  }
}
