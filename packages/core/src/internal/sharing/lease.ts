import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { TokenStore } from "../../TokenStore.js"
import { makeAlarm } from "../timing/alarms.js"
import type { Tools } from "../tools.js"
import { type Budget, type Operation, STORE_LIMIT, type StoreGuard } from "./storeGuard.js"

export const LEASE_MILLIS = 5000
const EXTEND_EVERY = 1500

/** One flight's claim to fetch a token for the whole fleet. Once taken, it extends itself until it is released. */
export class Lease {
  readonly #store: TokenStore
  readonly #guard: StoreGuard
  readonly #tools: Tools
  readonly #key: string
  readonly #extension = makeAlarm(() => this.#extend())
  readonly #owner: string = crypto.randomUUID()
  /** Whether the store may have given it to us. A request that timed out can still take effect. */
  #mayHold = false
  /** Until then no other process can have had it, since it was taken. */
  #unbrokenUntil = -Infinity

  constructor(store: TokenStore, guard: StoreGuard, tools: Tools, key: string) {
    this.#store = store
    this.#guard = guard
    this.#tools = tools
    this.#key = key
  }

  /** With room for a write to arrive. */
  get isUnbroken(): boolean {
    return this.#tools.clock.now() + 2 * STORE_LIMIT.millis < this.#unbrokenUntil
  }

  /** Gives `undefined` if the store did not say. */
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

  /** Tried during an outage too: a store that was only frozen does its work in order when it wakes. */
  release(done?: () => void): void {
    if (this.#letGo()) this.#guard.send(this.#release(), done)
    else done?.()
  }

  /** For a flight that is interrupted, perhaps as its engine closes. The others should not have to wait out its lease. */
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
