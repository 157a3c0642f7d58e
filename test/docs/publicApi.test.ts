import { readdirSync, readFileSync } from "node:fs"
import { expect, it } from "@effect/vitest"
import ts from "typescript"
import { isEffect4 } from "../support/major.js"
import { inRepository, inWrittenSource } from "../support/process.js"

const printer = ts.createPrinter({ removeComments: true })

// What is released stays. A line of a record may be added or widened, and never removed or narrowed.
it.each(["core", "platform", "redis", "testing"])("the public API of %s is as recorded", async (name) => {
  const folder = inRepository(`packages/${name}`)
  const modules = readdirSync(`${folder}/src`).filter((file) => file.endsWith(".ts"))
  const declarations = modules.toSorted().map((file) => {
    const text = readFileSync(`${folder}/dist/${file.replace(/ts$/, "d.ts")}`, "utf8")
    return `// ${file}\n${printer.printFile(ts.createSourceFile(file, text, ts.ScriptTarget.Latest))}`
  })
  expect(declarations.join()).not.toContain("internal/")
  const { exports } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"))
  const record = [
    `// Entry points: ${Object.keys(exports)
      .filter((path) => exports[path] !== null)
      .join(" ")}\n`,
    ...declarations
  ].join("\n")
  await expect(record).toMatchFileSnapshot(
    inWrittenSource(`packages/${name}/public-api${isEffect4 ? "-effect4" : ""}.txt`)
  )
})
