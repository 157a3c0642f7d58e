/** What every simulated world has: a clock that it drives, a store that it can break, and a history to play. */
import assert from "node:assert/strict"
import type { TokenStore } from "@effect-mobilepay/core"
import { TestTokenStore } from "@effect-mobilepay/testing"
import { Clock, Duration, Effect } from "effect"
import { ManualClock } from "../support/manualClock.js"

export abstract class Stage<Step, Member> {
  abstract readonly history: {
    readonly fleet: number
    readonly hasTimers: boolean
    readonly steps: ReadonlyArray<Step>
  }
  /** The processes that are running, by slot. */
  readonly members: Array<Member> = []
  readonly clock = new ManualClock()
  readonly faults: Array<unknown> = []
  readonly store: TestTokenStore.TestTokenStore
  storeHealth = "up"
  timersSet = 0

  constructor() {
    // The store is another machine, whose clock does not jump.
    const storeClock = Object.assign(new ManualClock(), { unsafeCurrentTimeMillis: () => this.clock.elapsed })
    this.store = Effect.runSync(Effect.withClock(TestTokenStore.make, storeClock))
  }

  abstract start(slot: number): Promise<void>
  abstract take(step: Step): Promise<unknown>
  /** Mends all that the history broke, and checks that every process gets well. */
  abstract recover(): Promise<void>
  abstract close(member: Member): void

  /** Notes, for the oracle, what is wrong with the world just now. */
  abstract noteFaults(): void

  async play() {
    const restore = this.history.hasTimers ? this.#passForTheSystemClock() : undefined
    try {
      await this.#playSteps()
    } finally {
      restore?.()
    }
  }

  /** On the system's clock the engine sets timers, and on any other it sleeps in fibers. Production has the first. */
  #passForTheSystemClock() {
    const { clock } = this
    const real = { setTimeout, clearTimeout }
    const { now } = Date
    const setTimer = (fire: () => void, millis: number) => {
      const timer = { at: clock.monotonic + Math.max(Math.ceil(millis), 1), fire }
      clock.timers.add(timer)
      this.timersSet++
      return timer
    }
    const clearTimer = (timer: any) => clock.timers.delete(timer) || real.clearTimeout(timer)
    Object.assign(globalThis, { setTimeout: setTimer, clearTimeout: clearTimer })
    Date.now = () => clock.wall
    // oxlint-disable-next-line typescript/unbound-method -- The engine knows that clock by this very function.
    clock.unsafeCurrentTimeMillis = Clock.make().unsafeCurrentTimeMillis
    return () => {
      Object.assign(globalThis, real)
      Date.now = now
    }
  }

  async #playSteps() {
    try {
      for (let slot = 0; slot < Math.max(this.history.fleet, 1); slot++) await this.start(slot)
      for (const step of this.history.steps) {
        this.noteFaults()
        await this.take(step)
        await this.pass(0)
      }
      this.noteFaults()
      await this.recover()
    } finally {
      for (const member of this.members) this.close(member)
      await this.clock.advance(1000)
    }
    await this.pass(0)
    assert.equal(this.clock.timers.size, 0, "9: a timer outlived its engine")
  }

  /** A failed check inside a fiber would only be a defect, so it is kept for the next step. */
  check<A>(run: () => A): A | undefined {
    try {
      return run()
    } catch (fault) {
      return void this.faults.push(fault)
    }
  }

  async pass(millis: number) {
    await this.clock.advance(millis)
    if (this.faults.length > 0) throw this.faults[0]
  }

  setStore(health: string) {
    if (health === "flushed") return Effect.runSync(this.store.flush)
    this.storeHealth = health
    Effect.runSync(this.store.setHealth(health === "down" || health === "hung" ? health : "up"))
  }

  /** The store as a process reaches it, over a network that may be slow. */
  connect(): TokenStore.TokenStore {
    const store: any = {}
    for (const name of ["get", "set", "remove", "acquire", "release"] as const) {
      store[name] = (...args: Array<any>) => {
        const [sentAt, oneWay] = [this.clock.elapsed, this.storeHealth === "slow" ? 40 : 0]
        const operation = Effect.suspend(() => {
          if (name !== "set") return (this.store[name] as any)(...args)
          // As in the Redis store, the countdown is shortened by a whole round trip. test/redis checks that.
          const timeToLive = Duration.subtract(
            args[1].timeToLive,
            Duration.millis(this.clock.elapsed - sentAt + oneWay)
          )
          return this.store.set(args[0], { ...args[1], timeToLive })
        })
        return oneWay > 0 ? Effect.zipLeft(Effect.delay(operation, oneWay), Effect.sleep(oneWay)) : operation
      }
    }
    return store
  }
}
