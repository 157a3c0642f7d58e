import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { hasRedis, startRedis } from "../support/redis.js"
import { addKeySets, each, fleetTest, startFleet } from "../support/workers.js"

describe.skipIf(!hasRedis)("a fleet that is busy with its own work", () => {
  fleetTest("does not blame Redis: 3 processes that each call 2,000 cold merchants at once share their requests", () =>
    Effect.gen(function* () {
      const simulator = yield* addKeySets(2000)
      const fleet = yield* startFleet(3, { REDIS_URL: (yield* startRedis()).url, KEY_SETS: "yes" })
      expect(yield* each(fleet, (worker) => worker.callAll("2000"))).toMatchObject(Array(3).fill({ value: "200" }))
      const requests = (yield* simulator.tokenRequests).length
      expect(fleet.flatMap(({ output }) => output.stdout.match(/level=WARN.*/g) ?? [])).toEqual([])
      expect(requests).toBeLessThanOrEqual(2040)
    })
  )
})
