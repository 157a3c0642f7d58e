import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { TokenStore } from "../../TokenStore.js"
import { makeAlarm } from "../timing/alarms.js"
import type { Tools } from "../tools.js"
import { type Budget, type Operation, STORE_LIMIT, type StoreGuard } from "./storeGuard.js"

export const LEASE_MILLIS = 5000
const EXTEND_EVERY = 1500

/**
 * A lease gives one flight the right to fetch a token for all processes. Once taken, it extends itself until it is
 * released.
 */
export class Lease {
  readonly #store: TokenStore
  readonly #guard: StoreGuard
  readonly #tools: Tools
  readonly #key: string
  readonly #extension = makeAlarm(() => this.#extend())
  readonly #owner: string = crypto.randomUUID()
  /** Whether the store may have granted this lease. A request that timed out can still take effect. */
  #mayHold = false
  /** The time until which this process is certain to hold the lease. */
  #unbrokenUntil = -Infinity

  constructor(store: TokenStore, guard: StoreGuard, tools: Tools, key: string) {
    this.#store = store
    this.#guard = guard
    this.#tools = tools
    this.#key = key
  }

  /** Whether the lease has been held without a break, and will be for long enough for a write to arrive. */
  get isUnbroken(): boolean {
    return this.#tools.clock.now() + 2 * STORE_LIMIT.millis < this.#unbrokenUntil
  }

  /** Tries to take the lease. It returns `undefined` if the store did not respond. */
  take(budget: Budget): Effect.Effect<boolean | undefined> {
    return Effect.suspend(() => {
      const askedAt = this.#tools.clock.now()
      this.#mayHold = true
      return Effect.tap(this.#guard.run(this.#acquire(), budget), (isOurs) =>
        Effect.sync(() => {
          this.#mayHold = isOurs !== false
          if (isOurs) this.#unbrokenUntil = askedAt + LEASE_MILLIS
          if (this.#mayHold) this.#extendLater()
        })
      )
    })
  }

  /**
   * Releases the lease. This is tried during an outage too, because a frozen store runs its commands in order when it
   * wakes.
   */
  release(done?: () => void): void {
    if (this.#letGo()) this.#guard.send(this.#release(), done)
    else done?.()
  }

  /**
   * Releases the lease of an interrupted flight, as when its engine closes, so that other processes need not wait for
   * it to run out.
   */
  readonly abandon: Effect.Effect<void> = Effect.suspend(() => {
    if (!this.#letGo() || this.#guard.isDown) return Effect.void
    const release = Effect.interruptible(Effect.suspend(this.#release().run))
    return Effect.asVoid(Effect.exit(Effect.timeout(release, STORE_LIMIT.millis)))
  })

  #acquire(): Operation<boolean> {
    const key = this.#key
    return { key, kind: "write", run: () => this.#store.acquire(key, this.#owner, Duration.millis(LEASE_MILLIS)) }
  }

  #release(): Operation<void> {
    const key = this.#key
    return { key, kind: "write", run: () => this.#store.release(key, this.#owner) }
  }

  #letGo(): boolean {
    const mayHold = this.#mayHold
    this.#mayHold = false
    this.#tools.alarms.clear(this.#extension)
    return mayHold
  }

  #extendLater(): void {
    this.#tools.alarms.set(this.#extension, this.#tools.clock.now() + EXTEND_EVERY)
  }

  #extend(): void {
    const askedAt = this.#tools.clock.now()
    this.#extendLater()
    this.#guard.send(this.#acquire(), (isOurs) => {
      const isInTime = this.#tools.clock.now() < this.#unbrokenUntil
      if (isOurs !== undefined) this.#unbrokenUntil = isOurs && isInTime ? askedAt + LEASE_MILLIS : -Infinity
    })
  }
}
