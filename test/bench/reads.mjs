import { TokenProvider } from "@effect-mobilepay/core"
import { Effect } from "effect"
import { contestants, floor, instantVendor, makeBadgateway, makeProvider, vatOf } from "./contestants.mjs"
import { atMost, interleaved, median, ratio, run, table } from "./measure.mjs"

const READS = 100_000
const targets = { "the floor": 1.25, "@badgateway/oauth2-client": 0.5, "Effect's Cache": 0.4 }

const timed = async (work) => {
  const began = performance.now()
  await work()
  return ((performance.now() - began) * 1e6) / READS
}

for (const merchants of [1, 10_000]) {
  await run(function* () {
    const vats = Array.from({ length: merchants }, (_, n) => vatOf(n))
    let seed = 1
    const order = Array.from({ length: READS }, () => vats[(seed = (seed * 48_271) % 2_147_483_647) % merchants])
    const inFiber = (read) =>
      Effect.gen(function* () {
        for (const vat of order) yield* read(vat)
      })

    const measurements = {}
    for (const [name, make] of Object.entries({ ...contestants, "the floor": floor })) {
      const read = yield* make(instantVendor)
      for (const vat of vats) yield* read(vat)
      measurements[name] = () => timed(() => Effect.runPromise(inFiber(read)))
    }
    const awaited = makeBadgateway(instantVendor)
    measurements["@badgateway, awaited in plain async code"] = () =>
      timed(async () => {
        for (const vat of order) await awaited(vat)
      })
    const provider = yield* makeProvider(instantVendor)
    measurements["effect-mobilepay, through the accessor"] = () =>
      timed(() =>
        Effect.runPromise(Effect.provideService(inFiber(TokenProvider.tokenFor), TokenProvider.TokenProvider, provider))
      )

    const samples = yield* Effect.promise(() => interleaved(31, measurements))
    table(
      `Reading a cached token, at ${merchants.toLocaleString("en")} merchant${merchants > 1 ? "s" : ""}`,
      ["", "ns", "Ours ÷ this", "Target"],
      Object.entries(samples).map(([name, nanos]) => {
        const ours = ratio(samples["effect-mobilepay"], nanos)
        return [name, median(nanos).toFixed(0), ours.toFixed(2), name in targets ? atMost(ours, targets[name]) : ""]
      })
    )
  })
}
