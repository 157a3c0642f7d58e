// Keeps each TypeScript sample in the Markdown the same as its file in docs/examples, with its output below it, and each
// link to a sample on code for Effect 4. A sample follows a line such as `<!-- sample: vipps.ts -->`. With --write the
// files are updated; without it, a difference is a failure.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { forPackage, forRepository, linkedSamples, otherLinksToCode, withoutSamples } from "./sampleBlocks.mjs"
import { fileFor4, readSample } from "./sampleFiles.mjs"

const FOR_4 = "docs/examples/effect4"

const manual = readdirSync("docs").filter((name) => name.endsWith(".md"))
const pages = [
  { page: "README.md", refill: (text) => forRepository(text, "docs/examples") },
  ...readdirSync("packages").map((name) => ({
    page: `packages/${name}/README.md`,
    refill: (text) => forPackage(text, 3)
  })),
  ...manual.map((name) => ({ page: `docs/${name}`, refill: (text) => forRepository(text, "examples") }))
]
const faults = []

/** With no text, the file must not exist. */
const keep = (path, text) => {
  if (text === (existsSync(path) ? readFileSync(path, "utf8") : undefined)) return
  if (!process.argv.includes("--write")) faults.push(`${path} differs from docs/examples. Run \`npm run samples\`.`)
  else if (text === undefined) rmSync(path)
  else writeFileSync(path, text)
}

const filesFor4 = new Map(readdirSync(FOR_4).map((file) => [file, undefined]))

for (const { page, refill } of pages) {
  const text = readFileSync(page, "utf8")
  if (/^\s*```(?:ts|js|typescript|javascript)\b/m.test(withoutSamples(text)))
    faults.push(`${page} has a sample that comes from no file.`)
  for (const link of otherLinksToCode(text)) faults.push(`${page} links to ${link}, which is no sample.`)
  for (const sample of linkedSamples(text).map(readSample)) {
    if (sample.about === "") faults.push(`${page} links to ${sample.file}, which needs a header that says what it is.`)
    if (!sample.isSame) filesFor4.set(sample.file, fileFor4(sample))
  }
  keep(page, refill(text))
}
for (const [file, text] of filesFor4) keep(`${FOR_4}/${file}`, text)

for (const fault of faults) console.error(fault)
process.exitCode = faults.length > 0 ? 1 : 0
