/**
 * Keeps a pool true to its look-up. What a look-up has returned is trusted for `keysMaxAge`, and the first caller after
 * that waits for another look-up, which is called a check.
 */
import * as Effect from "effect/Effect"
import { BoundedMap } from "./boundedMap.js"
import type { Key } from "./directory.js"
import type { FlightGate, KeyCheck } from "./flight.js"
import { Rank } from "./gate.js"
import type { Found, LookUp } from "./lookUp.js"
import type { Reporter } from "./reporting/reporter.js"
import { detached, inOwnContext } from "./timing/asyncContext.js"
import type { TokenCache } from "./tokenCache.js"
import type { Tools } from "./tools.js"

/** The longest that callers wait for a check, in milliseconds. After that, they use what is cached. */
const PATIENCE = { millis: 500, step: 100 }
/** After a look-up has failed, that merchant's keys are not checked for this many milliseconds. */
const COOL_DOWN = 5000

interface Check extends KeyCheck {
  /** The callers that wait. It is `undefined` once they have stopped waiting. */
  waiters: Set<() => void> | undefined
}

export interface TrustServices<A> {
  readonly keysMaxAge: number
  readonly cache: TokenCache<A>
  readonly lookUp: LookUp<A>
  readonly lookUps: FlightGate
  readonly reporter: Reporter
  /** Receives the result of each check, after the cache has been updated. */
  readonly onChecked: (key: Key, found: Found<A>) => void
}

export class KeyTrust<A> {
  readonly #tools: Tools
  readonly #services: TrustServices<A>
  readonly #checkAt: BoundedMap<Key, number>
  /** The merchants whose last look-up failed. Their checks go last, because a look-up that hangs holds its place. */
  readonly #failing: BoundedMap<Key, true>
  /** The check that a new caller joins, for each merchant that has one in progress. */
  readonly #checks = new Map<Key, Check>()
  readonly #awaited = new Set<Check>()
  /** The look-ups in progress. `forget` marks them, because they may have read the keys before those were changed. */
  readonly #running = new Set<{ readonly key: Key; isForgotten: boolean }>()
  #completed = 0

  constructor(tools: Tools, services: TrustServices<A>) {
    const limit = Math.max(2 * tools.settings.capacity, 20_000)
    this.#tools = tools
    this.#services = services
    this.#checkAt = new BoundedMap(limit)
    this.#failing = new BoundedMap(limit)
  }

  /** Whether a caller must wait for a check before it uses anything that is cached for this merchant. */
  needsCheck(key: Key): boolean {
    if (this.#tools.clock.now() < (this.#checkAt.get(key) ?? 0)) return false
    const check = this.#checks.get(key)
    return check === undefined || check.waiters !== undefined
  }

  /** Runs a look-up, for a check or for a token request, and applies its result to the cache. */
  readonly lookUp: LookUp<A> = (key, place) => {
    const { keysMaxAge, lookUp } = this.#services
    // The time is counted from the start, because the keys may have been read at once and changed just afterwards.
    const trustedUntil = this.#tools.clock.now() + keysMaxAge
    const running = { key, isForgotten: false }
    this.#running.add(running)
    const applying = Effect.map(lookUp(key, place), (found) => {
      const until = found._tag === "Failed" ? this.#tools.clock.now() + COOL_DOWN : trustedUntil
      this.#apply(key, found, running.isForgotten ? 0 : until)
      return found
    })
    return Effect.ensuring(
      applying,
      Effect.sync(() => this.#running.delete(running))
    )
  }

  /** Waits until the merchant's keys have been checked, or until the check has failed or taken too long. */
  check(key: Key): Effect.Effect<void> {
    return Effect.async((resume) => {
      const waiters = this.needsCheck(key) ? (this.#checks.get(key) ?? this.#start(key)).waiters : undefined
      if (waiters === undefined) return resume(Effect.void)
      const stopWatching = this.#tools.alarms.watchOnWorkers()
      const waiter = inOwnContext<void>(() => {
        stopWatching()
        resume(Effect.void)
      })
      waiters.add(waiter)
      return Effect.sync(() => {
        stopWatching()
        waiters.delete(waiter)
      })
    })
  }

  /** Ends the trust in everything that a look-up has returned for this merchant, or is about to return. */
  forget(key: Key): void {
    this.#checkAt.delete(key)
    this.#services.cache.forgetUnknown(key)
    for (const running of this.#running) if (running.key === key) running.isForgotten = true
    this.#checks.delete(key)
  }

  /** Releases the callers that are waiting. */
  close(): void {
    for (const check of this.#awaited) this.#release(check)
  }

  #apply(key: Key, found: Found<A>, until: number): void {
    const { cache } = this.#services
    if (found._tag === "Failed") {
      this.#failing.set(key, true)
    } else {
      this.#failing.delete(key)
      this.#completed++
    }
    if (found._tag === "Unknown") return cache.markUnknown(key, until)
    if (found._tag === "Found") cache.useKeys(key, found.credentials)
    this.#checkAt.set(key, until)
  }

  #start(key: Key): Check {
    const { onChecked, lookUps, reporter } = this.#services
    const { background, timeouts } = this.#tools
    const check: Check = { rank: this.#failing.has(key) ? Rank.failingCaller : Rank.urgent, waiters: new Set() }
    this.#checks.set(key, check)
    this.#awaited.add(check)

    const stopCounting = timeouts.count({ ...PATIENCE, progress: () => this.#completed }, () => {
      this.#release(check)
      check.rank = Rank.last
      lookUps.move(check)
    })
    const work = Effect.map(
      lookUps.use(check, (place) => this.lookUp(key, place)),
      (result) => {
        if (result._tag === "Failed") reporter.keysNotChecked(key, result.cause)
        if (result._tag === "Found" || result._tag === "Unknown") onChecked(key, result)
      }
    )
    const end = (): void => {
      stopCounting()
      if (this.#checks.get(key) === check) this.#checks.delete(key)
      this.#release(check)
    }
    detached(() => background.start(work, end))
    return check
  }

  #release(check: Check): void {
    for (const waiter of check.waiters ?? []) waiter()
    check.waiters = undefined
    this.#awaited.delete(check)
  }
}
