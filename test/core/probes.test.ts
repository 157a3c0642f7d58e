/** Who may send a request while the provider doubts the vendor or its own credentials. */
import { TokenStore } from "@effect-mobilepay/core"
import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { crowdTest, merchants } from "../support/crowd.js"
import { ids, poolTest } from "../support/pool.js"
import { DK, down, FI, limited, merchant, noRetries, refused } from "../support/source.js"

/** Merchants are refused, and the request for the unbound token does this. */
const checkDoes = (effect: Effect.Effect<unknown, unknown>) => (key: string) => (key === "unbound" ? effect : refused)

describe("a check of the credentials", () => {
  crowdTest("that gets no answer starts the back-off", noRetries, function* ({ callEach, metric, source }) {
    source.before = checkDoes(down)
    yield* callEach(merchants(10))
    expect([source.times("unbound").length, metric("backoff")]).toEqual([1, 1])
  })

  crowdTest("that dies starts none, and lets those that waited go", noRetries, function* (crowd) {
    crowd.source.before = checkDoes(Effect.delay(Effect.die("bug"), 100))
    yield* crowd.callEach(merchants(10))
    crowd.source.before = () => Effect.void
    const waiting = yield* crowd.call(DK)
    yield* crowd.clock.pass(100)
    expect([waiting, crowd.lines()]).toEqual([{ result: `${DK}#1`, took: 100 }, []])
  })

  crowdTest("is not ended by the failure of a request that left before it", noRetries, function* (crowd) {
    crowd.source.before = () => Effect.delay(down, 50)
    yield* crowd.call(FI)
    crowd.source.before = checkDoes(Effect.sleep(100))
    yield* crowd.callEach(merchants(10))
    crowd.source.before = () => Effect.void
    const waiting = yield* crowd.call(DK)
    yield* crowd.clock.pass(100)
    expect([waiting, crowd.lines()]).toEqual([{ result: `${DK}#1`, took: 100 }, []])
  })

  crowdTest("is still needed after a 503 for a merchant that has had a token", noRetries, function* (crowd) {
    yield* Effect.flatMap(crowd.provider.tokenFor(DK), crowd.provider.invalidate)
    crowd.source.before = () => down
    yield* crowd.call(DK)
    crowd.source.before = checkDoes(Effect.void)
    yield* crowd.callEach(merchants(10))
    expect([crowd.source.times("unbound").length, crowd.metric("backoff")]).toEqual([1, 0])
  })
})

describe("during a back-off", () => {
  crowdTest(
    "the merchants that have failed get one probe between them, a second after its start",
    noRetries,
    function* (crowd) {
      crowd.source.before = () => down
      yield* Effect.zipRight(crowd.callEach(merchants(4)), crowd.clock.pass(500))
      yield* crowd.call(merchant(4))
      for (const _ of ["cooled down", "probing"])
        yield* Effect.zipRight(crowd.clock.pass(500), crowd.callEach(merchants(5)))
      expect(crowd.sent(5)).toEqual([[merchant(0), 1500]])
    }
  )

  poolTest("a pool's merchant that has cooled down takes the token that the fleet has got", function* (world) {
    const store = TokenStore.makeMemory()
    const [failing, working] = [yield* world.start({ ...noRetries, store }), yield* world.start({ store })]
    world.source.before = () => down
    yield* Effect.zipRight(failing.call("a"), world.clock.pass(500))
    yield* Effect.forEach(ids(4), failing.call)
    world.source.before = () => Effect.void
    yield* Effect.zipRight(working.read("a"), world.clock.pass(500))
    expect([world.metric("backoff"), (yield* failing.call("a")).result]).toEqual([1, "a v1#1"])
  })
})

crowdTest("during a pause, a caller joins its merchant's request that is already out", {}, function* (crowd) {
  crowd.source.before = (key: string) => (key === DK ? Effect.sleep(100) : limited(60))
  const calls = yield* crowd.callEach([DK, FI, DK])
  yield* crowd.clock.pass(100)
  expect(calls.map(({ result }: any) => result)).toEqual([`${DK}#1`, "RateLimited", `${DK}#1`])
})

crowdTest(
  "a merchant whose last request failed queues behind a new one",
  { ...noRetries, concurrency: 1 },
  function* (crowd) {
    crowd.source.before = () => down
    yield* Effect.zipRight(crowd.call(DK), crowd.clock.pass(1000))
    crowd.source.before = () => Effect.sleep(100)
    yield* Effect.zipRight(crowd.callEach([merchant(1), DK, FI]), crowd.clock.pass(300))
    expect(crowd.sent(1).map(([key]: any) => key)).toEqual([merchant(1), FI, DK])
  }
)
