// What it costs to fetch, renew and evict so many merchants.
import { monitorEventLoopDelay } from "node:perf_hooks"
import { Effect } from "effect"
import { instantVendor, LIFETIME, makeProvider, vatOf } from "./contestants.mjs"
import { heapUsed, run } from "./measure.mjs"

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

export const measure = (merchants) => () =>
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
