import { execFileSync } from "node:child_process"
import { fileURLToPath } from "node:url"
import { contestants, instantVendor, makeProvider, vatOf } from "./contestants.mjs"
import { atMost, heapUsed, run, table, verdict } from "./measure.mjs"

const MERCHANTS = 100_000
const [name] = process.argv.slice(2)

if (name !== undefined) {
  await run(function* () {
    const read = yield* contestants[name](instantVendor)
    for (let n = 0; n < 1000; n++) yield* read(vatOf(0))
    const before = heapUsed()
    for (let pass = 0; pass < 2; pass++) for (let n = 0; n < MERCHANTS; n++) yield* read(vatOf(n))
    console.log(Math.round((heapUsed() - before) / MERCHANTS - 1000))
    yield* read(vatOf(0))
  })
} else {
  // Each has a process of its own, since a table that one of them grew would flatter the next.
  const bytesOf = (contestant) =>
    Number(execFileSync(process.execPath, ["--expose-gc", fileURLToPath(import.meta.url), contestant]))
  table(
    "Heap per merchant beyond a 1,000-byte token, at 100,000",
    ["", "Bytes", "Target"],
    Object.keys(contestants).map((contestant, position) => {
      const bytes = bytesOf(contestant)
      return [contestant, bytes, position === 0 ? atMost(bytes, 450) : ""]
    })
  )

  await run(function* () {
    const provider = yield* makeProvider(instantVendor, { capacity: 10_000 })
    const heap = []
    for (let n = 1; n <= 1_000_000; n++) {
      yield* provider.tokenFor(vatOf(n))
      if (n % 250_000 === 0 || n === 50_000) heap.push(heapUsed() / 1e6)
    }
    table(
      "Heap in MB as merchants pass through a capacity of 10,000",
      ["50,000", "250,000", "500,000", "750,000", "1,000,000", "Target"],
      [[...heap.map((size) => size.toFixed(1)), verdict(Math.max(...heap) < 1.05 * heap[0], "flat, within 5%")]]
    )
  })
}
