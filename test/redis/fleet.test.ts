import { Simulator } from "@effect-mobilepay/testing"
import { describe, expect } from "@effect/vitest"
import { Effect, Fiber } from "effect"
import { isEffect4 } from "../support/major.js"
import { eventually } from "../support/process.js"
import { bundled } from "../support/program.js"
import { freePort, hasRedis, startCluster, startRedis } from "../support/redis.js"
import { DK, FI, merchant } from "../support/source.js"
import { addKeySets, each, fleetTest, ON_EFFECT_3, startFleet, startWorker, type Worker } from "../support/workers.js"

const distinct = (answers: Array<{ value: string }>) => new Set(answers.map(({ value }) => value)).size
const requestsFor = (vat: string) =>
  Effect.flatMap(Simulator.Simulator, (simulator) => simulator.tokenRequests).pipe(
    Effect.map((log) => log.filter(({ body }) => body.endsWith(vat)).map(({ at }) => at))
  )
const untilRequests = (vat: string, count: number) =>
  eventually(Effect.map(requestsFor(vat), (times) => times.length >= count && times))

/** All of them ask for a new merchant at once, and one request serves them. */
const expectSharing = (fleet: Array<Worker>, vat: string) =>
  Effect.gen(function* () {
    const answers = yield* each(fleet, (worker) => worker.read(vat))
    expect([distinct(answers), (yield* requestsFor(vat)).length]).toEqual([1, 1])
    return answers[0]
  })

describe.skipIf(!hasRedis)("a fleet of processes", () => {
  fleetTest("8 make one request, one per renewal, and one for a token that all of them saw refused", () =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const fleet = yield* startFleet(8, { REDIS_URL: (yield* startRedis()).url })
      yield* simulator.setLatency(100)
      const first = yield* expectSharing(fleet, FI)
      const replacements = yield* each(fleet, (worker) => worker.refuse(FI))
      expect([distinct(replacements), distinct([first, ...replacements]), (yield* requestsFor(FI)).length]).toEqual([
        1, 2, 2
      ])

      // After a slow request, the next renewal starts early. With a shorter lifetime, that could look like a second request.
      yield* simulator.setLifetime("8 seconds")
      yield* expectSharing(fleet, DK)
      const times = (yield* untilRequests(DK, 4)) as Array<number>
      // A second request for one renewal would come within a tenth of a lifetime.
      expect(Math.min(...times.slice(1).map((at, n) => at - times[n]))).toBeGreaterThan(2000)

      for (const worker of fleet) worker.child.stdin.end()
      expect(yield* each(fleet, (worker) => worker.exit)).toMatchObject(Array(8).fill({ code: 0, stderr: "" }))
    })
  )

  fleetTest("a process started later makes no request, and renews on the token's real age", () =>
    Effect.gen(function* () {
      const variables = { REDIS_URL: (yield* startRedis()).url }
      yield* (yield* Simulator.Simulator).setLifetime("16 seconds")
      const early = yield* startWorker(variables)
      const first = yield* early.read()
      early.child.kill("SIGKILL")
      yield* Effect.sleep("4 seconds")
      const adopted = yield* (yield* startWorker(variables)).read()
      expect([adopted.value, (yield* requestsFor(DK)).length]).toEqual([first.value, 1])
      expect(Math.abs(adopted.issuedAt - first.issuedAt)).toBeLessThan(500)
      const [, renewal] = (yield* untilRequests(DK, 2)) as Array<number>
      expect(renewal - first.issuedAt).toSatisfy((age: number) => age > 11_500 && age < 16_000)
    })
  )

  fleetTest("when the lease holder is killed in mid-request, the others have a token within 7 seconds", () =>
    Effect.gen(function* () {
      const [holder, ...others] = yield* startFleet(4, { REDIS_URL: (yield* startRedis()).url })
      yield* (yield* Simulator.Simulator).inject({ status: "hang", times: 1 })
      yield* Effect.fork(holder.read())
      yield* untilRequests(DK, 1)
      holder.child.kill("SIGKILL")
      const answers = yield* each(others, (worker) => worker.read())
      expect([distinct(answers), (yield* requestsFor(DK)).length]).toEqual([1, 2])
      expect(Math.max(...answers.map(({ took }) => took))).toBeLessThan(7000)
    })
  )

  fleetTest("a holder slower than the lease keeps it, and one that lost it does not release another's", () =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const redis = yield* startRedis()
      const fleet = yield* startFleet(3, { REDIS_URL: redis.url })
      yield* simulator.setLatency("7 seconds")
      yield* expectSharing(fleet, DK)

      yield* simulator.setLatency("2 seconds")
      const reading = yield* Effect.fork(fleet[0].read(FI))
      yield* untilRequests(FI, 1)
      const [lease] = yield* redis.call("KEYS", "*:lease:*")
      yield* redis.call("SET", lease, "another", "PX", 60_000)
      yield* Fiber.join(reading)
      expect(yield* redis.call("GET", lease)).toBe("another")
    })
  )

  fleetTest(
    "with Redis absent, frozen, flushed or killed, no read fails or loses over 500 ms, and sharing resumes",
    () =>
      Effect.gen(function* () {
        const port = yield* freePort
        const fleet = yield* startFleet(3, { REDIS_URL: `redis://127.0.0.1:${port}` })
        let merchants = 0
        const rideOut = (outage: number) =>
          Effect.gen(function* () {
            for (const worker of fleet) {
              const answers = yield* Effect.forEach([1, 2, 3], () => worker.read(merchant(merchants++)))
              const times = yield* requestsFor(merchant(merchants - 3))
              // A token's issuedAt is when its request left, so the vendor's own time is not counted as lost.
              expect(answers[0].issuedAt - answers[0].askedAt).toBeLessThanOrEqual(500)
              expect([times.length, worker.warnings()]).toEqual([1, outage])
            }
          })
        const resumed = (outage: number) =>
          Effect.zipRight(
            each(fleet, (worker) => worker.printed(new RegExp(`(store is back.*){${outage}}`, "s"))),
            Effect.suspend(() => expectSharing(fleet, merchant(merchants++)))
          )

        yield* rideOut(1)
        const redis = yield* startRedis({ port })
        yield* resumed(1)

        yield* redis.freeze
        yield* rideOut(2)
        const bornFrozen = yield* (yield* startWorker({ REDIS_URL: redis.url })).read(FI)
        expect(bornFrozen.issuedAt - bornFrozen.askedAt).toBeLessThanOrEqual(500)
        yield* redis.thaw
        yield* resumed(2)

        const before = yield* expectSharing(fleet, DK)
        yield* redis.call("FLUSHALL")
        expect(distinct([before, ...(yield* each(fleet, (worker) => worker.read()))])).toBe(1)
        expect(distinct(yield* each(fleet, (worker) => worker.refuse()))).toBe(1)

        yield* redis.kill
        yield* rideOut(3)
        const again = yield* startRedis({ port })
        yield* resumed(3)

        yield* again.freeze
        fleet[0].child.stdin.end()
        expect(yield* fleet[0].exit).toMatchObject({ code: 0, stderr: "" })
      })
  )

  fleetTest("a failure is met once, and a rate limit pauses a process that never met it", () =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const [bystander, ...fleet] = yield* startFleet(5, { REDIS_URL: (yield* startRedis()).url })
      yield* simulator.setLatency(300)
      yield* simulator.inject({ status: 503 })
      const failures = yield* each(fleet, (worker) => worker.fail(DK))
      expect([failures.map(({ value }) => value), (yield* requestsFor(DK)).length]).toEqual([
        Array(4).fill("Server"),
        3
      ])
      yield* Effect.zipRight(simulator.recover, simulator.inject({ status: 429, retryAfter: "1 minute" }))
      yield* each(fleet, (worker) => worker.fail(FI))
      expect([(yield* bystander.fail(merchant(1))).value, (yield* simulator.tokenRequests).length]).toEqual([
        "RateLimited",
        4
      ])
    })
  )

  fleetTest("3 processes and 200 merchants with their own keys make 200 requests, and a restart makes none", () =>
    Effect.gen(function* () {
      const simulator = yield* addKeySets(200)
      const variables = { REDIS_URL: (yield* startRedis()).url, KEY_SETS: "yes" }
      for (const _ of ["start", "restart"]) {
        const answers = yield* Effect.scoped(
          Effect.flatMap(startFleet(3, variables), (fleet) => each(fleet, (worker) => worker.callAll("200")))
        )
        expect(answers.map(({ value }) => value)).toEqual(["200", "200", "200"])
        expect(yield* simulator.tokenRequests).toHaveLength(200)
      }
    })
  )

  if (isEffect4) {
    fleetTest("a process of Effect 3 and one of this build share in both directions", () =>
      Effect.gen(function* () {
        const simulator = yield* Simulator.Simulator
        const variables = { REDIS_URL: (yield* startRedis()).url }
        const fleet = [yield* startWorker(variables, bundled(ON_EFFECT_3)), yield* startWorker(variables)]
        for (const [n, [first, second]] of [fleet, fleet.toReversed()].entries()) {
          const vat = merchant(n)
          const tokens = [
            yield* first.read(vat),
            yield* second.read(vat),
            yield* first.refuse(vat),
            yield* second.refuse(vat)
          ]
          expect([distinct(tokens.slice(0, 2)), distinct(tokens.slice(2)), (yield* requestsFor(vat)).length]).toEqual([
            1, 1, 2
          ])
        }
        yield* simulator.setLatency(300)
        yield* expectSharing(fleet, DK)
        yield* simulator.inject({ status: 429, retryAfter: "1 minute", times: 1 })
        yield* fleet[1].fail(FI)
        expect((yield* fleet[0].fail(FI)).value).toBe("RateLimited")
      })
    )
  }

  fleetTest("it works on a three-node Redis Cluster", () =>
    Effect.gen(function* () {
      const nodes = yield* startCluster
      const fleet = yield* startFleet(3, { CLUSTER_PORT: String(nodes[0].port) })
      for (let n = 0; n < 40; n++) yield* expectSharing(fleet, merchant(n))
      expect(distinct(yield* each(fleet, (worker) => worker.refuse(merchant(0))))).toBe(1)
      for (const node of nodes) expect(yield* node.call("DBSIZE")).toBeGreaterThan(0)
      expect(fleet.map((worker) => worker.warnings())).toEqual([0, 0, 0])
    })
  )
})
