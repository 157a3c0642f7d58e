// Keeps each TypeScript sample in the Markdown the same as its file in docs/examples. A sample follows a line such as
// `<!-- sample: vipps.ts -->`. With --write the pages are updated; without it, a difference is a failure.
import { readdirSync, readFileSync, writeFileSync } from "node:fs"

const pages = [
  "README.md",
  ...readdirSync("packages").map((name) => `packages/${name}/README.md`),
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? [`docs/${name}`] : []))
]
const sample = /^<!-- sample: (\S+) -->\n(?:\n```ts\n.*?^```\n)?/gms
const faults = []

for (const page of pages) {
  const text = readFileSync(page, "utf8")
  const fresh = text.replace(
    sample,
    (_, file) => `<!-- sample: ${file} -->\n\n\`\`\`ts\n${readFileSync(`docs/examples/${file}`, "utf8")}\`\`\`\n`
  )
  if (/^\s*```(?:ts|js|typescript|javascript)\b/m.test(text.replace(sample, "")))
    faults.push(`${page} has a sample that comes from no file.`)
  if (fresh === text) continue
  if (process.argv.includes("--write")) writeFileSync(page, fresh)
  else faults.push(`${page} differs from docs/examples. Run \`npm run samples\`.`)
}

for (const fault of faults) console.error(fault)
process.exitCode = faults.length > 0 ? 1 : 0
