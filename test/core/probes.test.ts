/** Who may send a request while the provider doubts the vendor or its own credentials. */
import { TokenStore } from "@effect-mobilepay/core"
import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { crowdTest, merchants } from "../support/crowd.js"
import { ids, poolTest } from "../support/pool.js"
import { DK, down, FI, limited, merchant, noRetries, refused } from "../support/source.js"

describe("during a back-off", () => {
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
