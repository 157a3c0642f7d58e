/** Compares two records of a public API, and lists each change that could break a program written against the older one. */
import ts from "typescript"

interface Item {
  /** The words and signs of its declaration, without those of its members. */
  tokens: Array<string>
  isOptional: boolean
  requiredParameters: number
  /** The interface that it is a member of. */
  owner?: string
}

const tokensOf = (text: string) => text.match(/"[^"]*"|\w+|[^\s\w;,?]/g) ?? []

const requiredParametersOf = (node: ts.Node): number => {
  const own = ts.isParameter(node) && !node.questionToken && !node.dotDotDotToken ? 1 : 0
  let inside = 0
  node.forEachChild((child) => void (inside += requiredParametersOf(child)))
  return own + inside
}

const nameOf = (node: any): string =>
  (node.declarationList?.declarations[0].name ?? node.name ?? node.exportClause?.name)?.getText() ??
  ts.SyntaxKind[node.kind]

const itemsOf = (record: string) => {
  const items = new Map<string, Item>()
  const add = (path: string, node: any, text: string, owner?: string) => {
    const isLeaf = node.members === undefined
    items.set(path, {
      tokens: tokensOf(text),
      isOptional: !!node.questionToken,
      requiredParameters: isLeaf ? requiredParametersOf(node) : 0,
      owner
    })
  }
  for (const entry of /^\/\/ Entry points: (.*)/.exec(record)![1].split(" "))
    add(`the entry point ${entry}`, { members: [] }, "")

  for (const [, module, text] of record.matchAll(/^\/\/ (\w+)\.ts\n(.*?)(?=^\/\/ \w+\.ts\n|$(?!\n))/gms)) {
    const file = ts.createSourceFile(`${module}.ts`, text, ts.ScriptTarget.Latest, true)
    for (const node of file.statements.filter((one) => !ts.isImportDeclaration(one)) as Array<any>) {
      const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)
      const path = `${isType ? "the type " : ""}${module}.${nameOf(node)}`
      add(path, node, text.slice(node.getStart(), node.members?.pos ?? node.end))
      for (const member of node.members ?? []) {
        add(`${path}.${nameOf(member)}`, member, member.getText(), ts.isInterfaceDeclaration(node) ? path : undefined)
      }
    }
  }
  return items
}

/** A declaration counts as widened if it still has all of its old tokens, in their order. */
const isKept = (old: Array<string>, current: Array<string>) =>
  current.reduce((found, token) => found + (token === old[found] ? 1 : 0), 0) === old.length

export const breakingChanges = (oldRecord: string, newRecord: string): Array<string> => {
  const [before, now] = [itemsOf(oldRecord), itemsOf(newRecord)]
  const changes = [...before].flatMap(([path, old]) => {
    const current = now.get(path)
    if (current === undefined) return `${path} was removed`
    if (old.isOptional !== current.isOptional) return `${path} became ${current.isOptional ? "optional" : "required"}`
    if (!isKept(old.tokens, current.tokens)) return `${path} was narrowed or changed`
    return current.requiredParameters > old.requiredParameters ? `${path} has a new required parameter` : []
  })
  const added = [...now].filter(
    ([path, { isOptional, owner }]) => !before.has(path) && !isOptional && before.has(owner ?? "")
  )
  return [...changes, ...added.map(([path]) => `${path} is a new required member`)]
}
