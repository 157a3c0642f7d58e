// Runs the benchmarks that are named, or all of them, and prints Markdown. Each starts with a clean heap.
import { execFileSync } from "node:child_process"
import { createRequire } from "node:module"
import { cpus } from "node:os"
import { fileURLToPath } from "node:url"

const effect = createRequire(import.meta.url)("effect/package.json")

const all = ["reads", "memory", "keySets", "outage", "scale", "behaviour", "calls", "payments", "imports", "webhooks"]
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all
if (chosen.some((name) => !all.includes(name))) throw new Error(`The benchmarks are: ${all.join(", ")}`)

console.log(`Effect ${effect.version}, Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const name of chosen) {
  const file = fileURLToPath(new URL(`${name}.mjs`, import.meta.url))
  execFileSync(process.execPath, ["--expose-gc", "--no-warnings", file], { stdio: "inherit" })
}
