/**
 * A busy platform: steady calls by callers who have a time limit and try again, a vault and a vendor that serve only so
 * many a second and cannot cancel, and one fault. The load is one that both can bear.
 */
import assert from "node:assert/strict"
import { TokenError, TokenPool, type TokenSource } from "@effect-mobilepay/core"
import { expect } from "@effect/vitest"
import { Duration, Effect, Exit, Fiber, Option, Random, Redacted, Scope } from "effect"
import fc from "fast-check"
import { quietly } from "../support/source.js"
import { simulate } from "./run.js"
import { Stage } from "./stage.js"

const TIME_TO_RECOVER = 60_000

const history = fc.record({
  fleet: fc.constantFrom(0, 0, 1, 2),
  hasTimers: fc.boolean(),
  places: fc.constantFrom(2, 4),
  vaultMillis: fc.constantFrom(500, 1500),
  vendorMillis: fc.constantFrom(50, 1000),
  /** Of what the slower of the two can serve. */
  load: fc.constantFrom(0.3, 0.5, 0.7),
  /** How many merchants the calls go round. With none, each call is for a new one. */
  merchants: fc.constantFrom(0, 0, 10, 60),
  /** Even the shorter is enough for a call that waits behind one renewal at each stage. */
  patience: fc.constantFrom(5000, 10_000),
  tries: fc.constantFrom(1, 3),
  seed: fc.nat(),
  steps: fc.tuple(
    fc.record({
      at: fc.constantFrom("vault", "vendor"),
      fault: fc.constantFrom("stalls", "hangs", "fails"),
      seconds: fc.integer({ min: 1, max: 90 })
    })
  )
})

type History = typeof history extends fc.Arbitrary<infer A> ? A : never
type Step = History["steps"][number]

interface Member {
  pool: TokenPool.TokenPool<undefined>
  scope: Scope.CloseableScope
}

class World extends Stage<Step, Member> {
  fault: (Step & { endsAt: number }) | undefined
  readonly busyUntil = { vault: 0, vendor: 0 }
  readonly calls: Array<{ at: number; fiber: Fiber.RuntimeFiber<unknown, unknown> }> = []

  constructor(readonly history: History) {
    super()
  }

  noteFaults() {}

  /** It works off what it was asked in order, whether or not anybody still waits for the answer. */
  serve(at: Step["at"], millis: number): Effect.Effect<void, TokenError.Network> {
    return Effect.suspend(() => {
      const now = this.clock.elapsed
      const fault = this.fault?.at === at && now < this.fault.endsAt ? this.fault : undefined
      if (fault?.fault === "hangs") return Effect.never
      if (fault?.fault === "fails") {
        return Effect.fail(new TokenError.Network({ reason: at === "vault" ? "SecretUnavailable" : "Server" }))
      }
      const startsAt = Math.max(this.busyUntil[at], fault?.endsAt ?? now)
      this.busyUntil[at] = startsAt + millis / this.history.places
      return Effect.sleep(startsAt + millis - now)
    })
  }

  async callFor(millis: number) {
    const { load, merchants, patience, places, tries, vaultMillis, vendorMillis } = this.history
    const gap = Math.ceil(Math.max(vaultMillis, vendorMillis) / places / load)
    for (let passed = 0; passed < millis; passed += gap) {
      const n = this.calls.length
      const read = this.members[n % this.members.length].pool.get(`shop ${merchants > 0 ? n % merchants : n}`)
      const call = Effect.retry(Effect.timeout(read, patience), { times: tries - 1 })
      this.calls.push({ at: this.clock.elapsed, fiber: this.fork(Effect.exit(call)) })
      await this.pass(gap)
    }
  }

  async take(step: Step) {
    await this.callFor(5000)
    this.fault = { ...step, endsAt: this.clock.elapsed + 1000 * step.seconds }
    await this.callFor(1000 * step.seconds)
  }

  async recover() {
    await this.callFor(TIME_TO_RECOVER + 5000)
    await this.pass(30_000)
    const late = this.calls.filter(({ at }) => at >= this.fault!.endsAt + TIME_TO_RECOVER)
    const failed = late.filter(({ fiber }) => (fiber.unsafePoll() as any)?.value._tag !== "Success")
    assert(late.length > 0)
    assert(failed.length === 0, `4: ${failed.length} of ${late.length} calls failed a minute after the fault`)
  }

  fork<A, E>(effect: Effect.Effect<A, E>) {
    return Effect.runFork(quietly(Effect.withClock(effect, this.clock)))
  }

  async start(slot: number) {
    const { fleet, places, seed, vaultMillis, vendorMillis } = this.history
    // With short tokens, the renewals of ever more merchants would be a load that cannot be borne.
    const expiresIn = Duration.seconds(this.history.merchants > 0 ? 100 : 3600)
    const grant: TokenSource.Grant = { value: Redacted.make("token"), expiresIn }
    const request = Effect.as(this.serve("vendor", vendorMillis), grant)
    const scope = Effect.runSync(Scope.make())
    const building = TokenPool.make({
      name: "simulation",
      lookUp: (id) =>
        Effect.as(this.serve("vault", vaultMillis), Option.some({ source: { id, request }, details: undefined })),
      store: fleet > 0 ? this.connect() : undefined,
      // Between them, the processes ask for no more at once than can be served.
      concurrency: places / Math.max(fleet, 1),
      lookUpConcurrency: places / Math.max(fleet, 1)
    }).pipe(Scope.extend(scope), Effect.withRandom(Random.make(seed + slot)))
    this.members[slot] = { pool: await Effect.runPromise(Fiber.join(this.fork(building))), scope }
  }

  close({ scope }: Member) {
    this.fork(Scope.close(scope, Exit.void))
  }
}

let failures = 0

simulate(
  "load",
  history,
  async (events) => {
    const world = new World(events)
    await world.play()
    failures += world.calls.filter(({ fiber }) => (fiber.unsafePoll() as any).value._tag === "Failure").length
  },
  (histories) => expect(failures).toBeGreaterThan(histories),
  1 / 12
)
