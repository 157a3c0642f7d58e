/** What every simulated world has: a clock that it drives, a store that it can break, and the checks that have failed. */
import type { TokenStore } from "@effect-mobilepay/core"
import { TestTokenStore } from "@effect-mobilepay/testing"
import { Duration, Effect } from "effect"
import { ManualClock } from "../support/manualClock.js"

export class Stage {
  readonly clock = new ManualClock()
  readonly faults: Array<unknown> = []
  readonly store: TestTokenStore.TestTokenStore
  storeHealth = "up"

  constructor() {
    // The store is another machine, whose clock does not jump.
    const storeClock = Object.assign(new ManualClock(), { unsafeCurrentTimeMillis: () => this.clock.elapsed })
    this.store = Effect.runSync(Effect.withClock(TestTokenStore.make, storeClock))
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
