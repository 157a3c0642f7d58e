// Writes a derived file's imports of Effect anew, for the modules that it now uses and from where Effect 4 has them.
import { existsSync } from "node:fs"
import { posix } from "node:path"
import ts from "typescript"
import { ownModules } from "./renames.mjs"

const FOLDERS = ["effect", "effect/http", "effect/http-api", "effect/testing", "effect/encoding"]

const folderOf = (module) =>
  FOLDERS.find((folder) =>
    existsSync(new URL(`node_modules/effect/src${folder.slice(6)}/${module}.ts`, import.meta.url))
  )

export const isEffectImport = (node) =>
  ts.isImportDeclaration(node) && /^(?:effect|@effect\/platform)(?:\/|$)/.test(node.moduleSpecifier.text)

/** Pairs of a local name and the module that it stands for. */
export const effectImportsOf = (file) =>
  file.statements
    .filter(isEffectImport)
    .flatMap(({ importClause: { namedBindings }, moduleSpecifier }) =>
      ts.isNamespaceImport(namedBindings)
        ? [[namedBindings.name.text, posix.basename(moduleSpecifier.text)]]
        : namedBindings.elements.map(({ name, propertyName = name }) => [name.text, propertyName.text])
    )

/** For each name that stands before a dot, whether it is ever used as a value. */
const usesIn = (node, uses = new Map()) => {
  const owner = ts.isQualifiedName(node) ? node.left : ts.isPropertyAccessExpression(node) && node.expression
  if (owner && ts.isIdentifier(owner)) uses.set(owner.text, uses.get(owner.text) || !ts.isQualifiedName(node))
  node.forEachChild((child) => void usesIn(child, uses))
  return uses
}

/** Gives the file's text. The packages import module by module, and samples and tests import from the index. */
export const importsFor = (path, file, modules) => {
  const [uses, indexes] = [usesIn(file), new Map()]
  const lines = []
  const own = []
  for (const [name, module] of [...modules].filter(([name]) => uses.has(name)).sort(([a], [b]) => (a < b ? -1 : 1))) {
    const [folder, type] = [folderOf(module), uses.get(name) ? "" : "type "]
    if (name in ownModules)
      own.push(`import * as ${name} from "./${posix.relative(posix.dirname(path), ownModules[name])}"`)
    else if (folder === undefined) continue
    else if (path.startsWith("packages/")) lines.push(`import ${type}* as ${name} from "${folder}/${module}"`)
    else indexes.set(folder, [...(indexes.get(folder) ?? []), type + (name === module ? name : `${module} as ${name}`)])
  }
  for (const folder of FOLDERS.filter((name) => indexes.has(name))) {
    lines.push(`import { ${indexes.get(folder).join(", ")} } from "${folder}"`)
  }
  const old = file.statements.filter(isEffectImport)
  const fresh = (node) => (node === old.at(-1) ? [...lines, ...own].map((line) => `${line}\n`).join("") : "")
  return old.reduceRight(
    (text, node) => text.slice(0, node.getStart()) + fresh(node) + text.slice(node.end + 1),
    file.text
  )
}
