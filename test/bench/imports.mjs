// The time to import, unbundled, each in a process of its own.
import { execFileSync } from "node:child_process"
import { fileURLToPath } from "node:url"
import { interleaved, median, ratio, table } from "./measure.mjs"

const [name] = process.argv.slice(2)
if (name !== undefined) {
  const began = performance.now()
  await import(name)
  console.log(performance.now() - began)
} else {
  const names = ["stripe", "@effect-mobilepay/platform", "@effect-mobilepay/platform/VippsPromise"]
  const millisFor = (module) => () => Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), module]))
  const samples = await interleaved(7, Object.fromEntries(names.map((module) => [module, millisFor(module)])))
  table(
    "Time to import",
    ["", "ms", "÷ stripe"],
    names.map((module) => [
      module,
      median(samples[module]).toFixed(0),
      ratio(samples[module], samples.stripe).toFixed(1)
    ])
  )
}
