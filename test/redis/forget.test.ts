/** `forget` reaches every process that shares a real Redis. */
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { eventually } from "../support/process.js"
import { bundled } from "../support/program.js"
import { hasRedis, startRedis } from "../support/redis.js"
import { buildRelease, releases } from "../support/release.mjs"
import { addKeySets, each, fleetTest, ON_EFFECT_3, startFleet, startWorker, type Worker } from "../support/workers.js"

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

describe.skipIf(!hasRedis)("forget, in a fleet of processes", () => {
  fleetTest("reaches one that is running and one that was frozen, and does not trouble the last release", () =>
    Effect.gen(function* () {
      const { redis, setVault, variables } = yield* setUp
      const fleet = yield* startFleet(4, variables)
      const [first, second, , frozen] = fleet
      const hasRelease = releases.includes("1de7554")
      const old = hasRelease ? [yield* startWorker(variables, bundled(ON_EFFECT_3, buildRelease("1de7554")))] : []
      const ids = [MOVES, LEAVES, JOINS, STAYS]
      const before = [MOVES, LEAVES, "UnknownMerchant", STAYS]
      for (const worker of [...fleet, ...old]) expect(yield* paidInto(worker, ids)).toEqual(before)

      yield* signal(frozen, "SIGSTOP")
      setVault({ [MOVES]: NEW_UNIT, [LEAVES]: null })
      yield* Effect.all([first.forget(MOVES), second.forget(LEAVES)], { concurrency: 2 })
      yield* first.forget(JOINS)
      yield* Effect.sleep("5 seconds")
      yield* signal(frozen, "SIGCONT")

      const after = [NEW_UNIT, "UnknownMerchant", JOINS, STAYS]
      expect(yield* each(fleet, (worker) => paidInto(worker, ids))).toEqual(Array(4).fill(after))
      // Four look-ups at the start, and one for each merchant that was forgotten.
      expect(yield* each(fleet, (worker) => worker.pay(STAYS))).toMatchObject(Array(4).fill({ lookUps: 7 }))
      for (const worker of old) {
        expect([yield* paidInto(worker, [MOVES, STAYS]), worker.warnings()]).toEqual([[MOVES, STAYS], 0])
      }

      const stored = yield* Effect.forEach((yield* redis.call("KEYS", "*:token:*")) as Array<string>, (key) =>
        redis.call("GET", key)
      )
      expect(
        stored.filter(
          (value) => !value.startsWith("v1.") || /forgotten|10000\d/.test(atob(value.slice(3).replace(/[-_]/g, "A")))
        )
      ).toEqual([])
    })
  )

  fleetTest("reaches a frozen one although Redis has restarted and lost the list", () =>
    Effect.gen(function* () {
      const { redis, setVault, variables } = yield* setUp
      const [teller, frozen] = yield* startFleet(2, variables)
      for (const worker of [teller, frozen]) expect(yield* paidInto(worker, [MOVES])).toEqual([MOVES])
      yield* signal(frozen, "SIGSTOP")
      setVault({ [MOVES]: NEW_UNIT })
      yield* teller.forget(MOVES)
      // The one process that knew is gone too.
      yield* signal(teller, "SIGKILL")
      yield* redis.kill
      yield* startRedis({ port: redis.port })
      yield* Effect.sleep("5 seconds")
      yield* signal(frozen, "SIGCONT")
      expect(yield* paidInto(frozen, [MOVES])).toEqual([NEW_UNIT])
    })
  )

  fleetTest("is logged while Redis is down, and passed on when it is back", () =>
    Effect.gen(function* () {
      const { redis, setVault, variables } = yield* setUp
      const [teller, other] = yield* startFleet(2, variables)
      for (const worker of [teller, other]) yield* paidInto(worker, [MOVES, STAYS])
      yield* redis.kill
      setVault({ [MOVES]: NEW_UNIT })
      yield* teller.forget(MOVES)
      yield* teller.printed(/have not been told to forget merchant .{1,2}100000/)
      expect([yield* paidInto(teller, [MOVES]), yield* paidInto(other, [MOVES])]).toEqual([[NEW_UNIT], [MOVES]])

      yield* startRedis({ port: redis.port })
      yield* eventually(Effect.map(other.pay(MOVES), ({ value }) => value === NEW_UNIT))
      expect(yield* other.pay(STAYS)).toMatchObject({ value: STAYS, lookUps: 3 })
    })
  )
})
