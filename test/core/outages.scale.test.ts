// Outages at full size. They are too slow for each mutant, so noFlood.test.ts has the same rules in small.
import { TokenError } from "@effect-mobilepay/core"
import { expect } from "@effect/vitest"
import { Effect } from "effect"
import { crowdTest, merchants } from "../support/crowd.js"
import { fleetTest, slow } from "../support/fleet.js"
import { ids, poolTest } from "../support/pool.js"
import { down, merchant, refused } from "../support/source.js"

for (const error of [down, new TokenError.Unauthorized({ vendorStatus: 401, code: "invalid_client" })]) {
  crowdTest(
    `20,000 merchants and ten minutes of ${error.vendorStatus} make about 60 requests and 40 lines, and no read fails`,
    {},
    function* ({ clock, lines, read, source }) {
      source.lifetime = "1 hour"
      const readAll = Effect.forEach(merchants(20_000), (vat) => read(vat))
      yield* Effect.zipRight(readAll, clock.pass("45 minutes"))
      const before = source.calls.length
      source.before = () => Effect.delay(error, 50)
      yield* clock.pass("10 minutes")
      expect(source.calls.length - before).toSatisfy((requests: number) => requests > 50 && requests <= 80)
      yield* readAll
      source.before = () => Effect.void
      yield* clock.pass("15 seconds")
      expect((yield* readAll).filter((token: string) => !token.endsWith("#2"))).toEqual([])
      expect(lines().length).toBeLessThanOrEqual(40)
    }
  )
}

crowdTest("a hung vendor answers the last of 2,000 callers within 20 seconds", {}, function* (crowd) {
  crowd.source.before = () => Effect.never
  const calls = yield* crowd.callAll(merchants(2000))
  yield* crowd.clock.pass(20_000)
  expect(new Set(calls.map(({ result }: any) => result))).toEqual(new Set(["Timeout"]))
})

fleetTest("three processes that start together on 2,000 merchants make 2,000 requests", function* (fleet) {
  const processes = yield* Effect.replicateEffect(fleet.join({}, slow(5)), 3)
  fleet.source.before = () => Effect.sleep(50)
  const readAll = ({ read }: any, n: number): Effect.Effect<unknown> =>
    Effect.forEach(merchants(2000), (_, m): Effect.Effect<string> => read(merchant((m + 20 * n) % 2000)), {
      concurrency: "unbounded"
    })
  yield* fleet.timed(Effect.forEach(processes, readAll, { concurrency: 3 }))
  expect([fleet.source.calls.length, fleet.telemetry.logs]).toEqual([2000, []])
})

for (const [capacity, remembered] of [
  [1, 20_000],
  [11_000, 22_000]
]) {
  poolTest(
    `with a capacity of ${capacity}, the last ${remembered} cool-downs are kept, and no more`,
    function* (world) {
      const { read } = yield* world.start({ capacity })
      world.source.before = () => refused
      for (const id of ids(remembered + 1)) yield* Effect.flip(read(id))
      yield* Effect.all([Effect.flip(read("shop 1")), Effect.flip(read("shop 0"))])
      expect(["shop 0 v1", "shop 1 v1"].map((key) => world.source.times(key).length)).toEqual([2, 1])
    }
  )
}
