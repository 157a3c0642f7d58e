/** Every process follows the database within five seconds, with no help from Redis and no call of `forget`. */
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { hasRedis, startRedis } from "../support/redis.js"
import { addKeySets, each, fleetTest, startFleet, type Worker } from "../support/workers.js"

const [MOVES, LEAVES, JOINS, STAYS, NEW_UNIT] = ["100000", "100001", "100002", "100003", "100004"]

const setUp = Effect.gen(function* () {
  const simulator = yield* addKeySets(5)
  yield* simulator.addRoute({
    method: "GET",
    path: "/whoami",
    answer: ({ headers }) => ({ body: headers["merchant-serial-number"] })
  })
  const redis = yield* startRedis()
  const VAULT = join(redis.dir, "vault.json")
  const setVault = (entries: Record<string, string | null>) => writeFileSync(VAULT, JSON.stringify(entries))
  setVault({ [JOINS]: null })
  return { redis, setVault, variables: { REDIS_URL: redis.url, KEY_SETS: "yes", VAULT } }
})

const paidInto = (worker: Worker, ids: Array<string>) =>
  Effect.forEach(ids, (id) => Effect.map(worker.pay(id), ({ value }) => value))
const signal = (worker: Worker, name: NodeJS.Signals) => Effect.sync(() => worker.child.kill(name))

describe.skipIf(!hasRedis).concurrent("five seconds after the database has changed", () => {
  for (const state of ["working", "frozen", "flushed", "stopped", "not used"]) {
    fleetTest(`three processes use the new keys, with Redis ${state}`, () =>
      Effect.gen(function* () {
        const { redis, setVault, variables } = yield* setUp
        const fleet = yield* startFleet(3, state === "not used" ? { ...variables, NO_STORE: "yes" } : variables)
        const ids = [MOVES, LEAVES, JOINS, STAYS]
        const before = [MOVES, LEAVES, "UnknownMerchant", STAYS]
        expect(yield* each(fleet, (worker) => paidInto(worker, ids))).toEqual(Array(3).fill(before))

        yield* signal(fleet[2], "SIGSTOP")
        if (state === "frozen") yield* redis.freeze
        if (state === "flushed") yield* redis.call("FLUSHALL")
        if (state === "stopped") yield* redis.kill
        setVault({ [MOVES]: NEW_UNIT, [LEAVES]: null })
        yield* Effect.sleep("5 seconds")
        yield* signal(fleet[2], "SIGCONT")

        const after = [NEW_UNIT, "UnknownMerchant", JOINS, STAYS]
        expect(yield* each(fleet, (worker) => paidInto(worker, ids))).toEqual(Array(3).fill(after))
      })
    )
  }
})
