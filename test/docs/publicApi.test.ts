import { readdirSync, readFileSync } from "node:fs"
import { expect, it } from "@effect/vitest"
import ts from "typescript"
import { isEffect4 } from "../support/major.js"
import { inRepository, inWrittenSource } from "../support/process.js"

const printer = ts.createPrinter({ removeComments: true })

const pathOf = (name: string) => `packages/${name}/public-api${isEffect4 ? "-effect4" : ""}.txt`

/** The package's declarations as they are built now. */
const recordOf = (name: string) => {
  const folder = inRepository(`packages/${name}`)
  const modules = readdirSync(`${folder}/src`).filter((file) => file.endsWith(".ts"))
  const declarations = modules.toSorted().map((file) => {
    const text = readFileSync(`${folder}/dist/${file.replace(/ts$/, "d.ts")}`, "utf8")
    return `// ${file}\n${printer.printFile(ts.createSourceFile(file, text, ts.ScriptTarget.Latest))}`
  })
  const { exports } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"))
  const entryPoints = Object.keys(exports).filter((path) => exports[path] !== null)
  return [`// Entry points: ${entryPoints.join(" ")}\n`, ...declarations].join("\n")
}

it.each(["core", "platform", "payments", "redis", "testing"])("the public API of %s is as recorded", async (name) => {
  const record = recordOf(name)
  expect(record).not.toContain("internal/")
  await expect(record).toMatchFileSnapshot(inWrittenSource(pathOf(name)))
})
