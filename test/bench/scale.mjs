import { monitorEventLoopDelay } from "node:perf_hooks"
import { setTimeout } from "node:timers/promises"
import { Effect, Redacted } from "effect"
import { instantVendor, LIFETIME, makeProvider, vatOf } from "./contestants.mjs"
import { atMost, heapUsed, interleaved, median, ratio, run, table } from "./measure.mjs"

// Moving the wall clock on makes every merchant's renewal fall due at once, as after a suspension.
let skipped = 0
const realNow = Date.now
Date.now = () => realNow() + skipped

/** Microseconds of processor time, on all threads, for each of `count` operations. */
function* cost(count, work) {
  const began = process.cpuUsage()
  yield* work
  const { system, user } = process.cpuUsage(began)
  return (system + user) / count
}

const measure = (merchants) => () =>
  run(function* () {
    let requests = 0
    const provider = yield* makeProvider(() => (requests++, instantVendor()), { capacity: merchants })
    const fetchAll = (from, count) =>
      Effect.gen(function* () {
        for (let n = from; n < from + count; n++) yield* provider.tokenFor(vatOf(n))
      })

    heapUsed()
    const first = yield* cost(merchants, fetchAll(0, merchants))

    yield* Effect.sleep(100)
    const delays = monitorEventLoopDelay({ resolution: 1 })
    delays.enable()
    skipped += 0.86 * LIFETIME
    const wave = Effect.zipRight(
      fetchAll(0, 1),
      Effect.repeat(Effect.sleep(20), { until: () => requests >= 2 * merchants })
    )
    const renewal = yield* cost(merchants, wave)
    delays.disable()

    const eviction = yield* cost(20_000, fetchAll(merchants, 20_000))
    return { first, renewal, eviction, usual: delays.percentile(99) / 1e6, longest: delays.max / 1e6 }
  })

/** The longest stall with no provider: a loop replaces each wrapped token, and yields as often as the provider does. */
const bareWave = (merchants, wrap) => async () => {
  heapUsed()
  const held = []
  for (let n = 0; n < merchants; n++) held[n] = wrap(await instantVendor())
  await setTimeout(100)
  const delays = monitorEventLoopDelay({ resolution: 1 })
  delays.enable()
  for (let n = 0; n < merchants; n++) {
    if (n % 16 === 0) await setTimeout(0)
    held[n] = wrap(await instantVendor())
  }
  delays.disable()
  return Math.round(delays.max / 1e6)
}

const { large, plain, redacted, small } = await interleaved(3, {
  small: measure(10_000),
  large: measure(100_000),
  redacted: bareWave(100_000, Redacted.make),
  plain: bareWave(100_000, (token) => ({ token }))
})
const both = (key) => [small, large].map((samples) => samples.map((sample) => sample[key]))
const worst = (key) => both(key).map((samples) => Math.round(Math.max(...samples)))

table(
  "From 10,000 to 100,000 merchants",
  ["", "10,000", "100,000", "Ratio", "Target"],
  [
    ...Object.entries({
      first: "A first fetch, µs",
      renewal: "A renewal, µs",
      eviction: "A fetch that evicts, µs"
    }).map(([key, label]) => {
      const [few, many] = both(key)
      return [
        label,
        median(few).toFixed(0),
        median(many).toFixed(0),
        ratio(many, few).toFixed(2),
        atMost(ratio(many, few), 2)
      ]
    }),
    ["Event-loop delay in a renewal wave, 99th percentile, ms", ...worst("usual"), "", ""],
    [
      "Event-loop delay in a renewal wave, longest, ms",
      ...worst("longest"),
      "",
      atMost(Math.max(...worst("longest")), 50)
    ],
    ["The same with no provider, for Redacted values, ms", "", Math.max(...redacted), "", ""],
    ["The same with no provider, for plain objects, ms", "", Math.max(...plain), "", ""]
  ]
)
