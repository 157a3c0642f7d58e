// Keeps each TypeScript sample in the Markdown the same as its file in docs/examples, with its output below it. A sample
// follows a line such as `<!-- sample: vipps.ts -->`. With --write the pages are updated; without it, a difference is a
// failure.
import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { forPackage, forRepository, withoutSamples } from "./sampleBlocks.mjs"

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

for (const { page, refill } of pages) {
  const text = readFileSync(page, "utf8")
  if (/^\s*```(?:ts|js|typescript|javascript)\b/m.test(withoutSamples(text)))
    faults.push(`${page} has a sample that comes from no file.`)
  const fresh = refill(text)
  if (fresh === text) continue
  if (process.argv.includes("--write")) writeFileSync(page, fresh)
  else faults.push(`${page} differs from docs/examples. Run \`npm run samples\`.`)
}

for (const fault of faults) console.error(fault)
process.exitCode = faults.length > 0 ? 1 : 0
