import { readdirSync, readFileSync } from "node:fs"
import { expect, it } from "@effect/vitest"
import ts from "typescript"
import { inRepository } from "../support/process.js"

const sources = ["core", "platform", "payments", "redis", "testing"].flatMap((name) => {
  const folder = inRepository(`packages/${name}/src`)
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"))
  return files.map((file) => readFileSync(`${folder}/${file}`, "utf8"))
})

/** An example ends at an empty line, or at the end of its comment. */
const examples = sources
  .flatMap((source) => Array.from(source.matchAll(/@example\n((?: +\* .+\n)+)/g)))
  .map(([, lines]) => lines.replace(/^ +\* /gm, ""))

it("every example in a doc comment compiles", () => {
  const wrapped = examples.map((code) =>
    code.includes("yield*") ? `Effect.gen(function* () {\n${code}})` : `void (async () => {\n${code}})`
  )
  const text = [readFileSync(inRepository("test/docs/programs/exampleScope.ts"), "utf8"), ...wrapped].join(";\n")
  // The file is not written. Its path only decides which packages it can import.
  const path = inRepository("docs/examples/doc-comments.ts")
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022 }
  const host = ts.createCompilerHost(options)
  const readFile = host.readFile.bind(host)
  host.readFile = (name) => (name === path ? text : readFile(name))
  const program = ts.createProgram([path], options, host)
  const faults = ts.getPreEmitDiagnostics(program, program.getSourceFile(path)).map(({ messageText, start }) => {
    return `${text.slice(start, start! + 60)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`
  })
  expect(examples.length).toBe(sources.join("").split("@example").length - 1)
  expect(faults).toEqual([])
})
