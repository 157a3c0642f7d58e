/** Makes `forget` reach every process that shares a store: it tells the others, and follows what they have told. */
import * as Effect from "effect/Effect"
import { BoundedMap } from "../boundedMap.js"
import { makeAlarm } from "../timing/alarms.js"
import { detached, inOwnContext } from "../timing/asyncContext.js"
import type { SharingServices } from "./claim.js"
import { type ForgetLog, forgetLogKey, MOST_RECORDS, unseenRecords } from "./forgetLog.js"
import { ForgetLogStore } from "./forgetLogStore.js"

const READ_EVERY = 1000
/** What is cached may be used for this long after a read of the list began. The guarantee is 5 seconds. */
const TRUSTED_FOR = 4500
/** A process goes on reading for this long after its last call. It repeats its own records if the store loses them in that time. */
const ACTIVE_FOR = 60_000
/** The longest that a caller waits for the list. */
const CALLERS_PATIENCE = { millis: 500, step: 100 }

/** The functions with which the engine drops what it knows about one merchant, or about all of them. */
export interface Forgetter {
  readonly one: (key: string) => void
  readonly all: () => void
}

/**
 * Invariant: one round runs at a time. A round reads the list, drops the merchants that others have added to it, and then
 * adds this process's own.
 */
export class Forgetting {
  readonly #parts: SharingServices
  readonly #forgetter: Forgetter
  readonly #log: ForgetLogStore
  readonly #alarm = makeAlarm(() => this.#startRound())
  /** The prefix of the stamps in this process's records. */
  readonly #prefix = `${crypto.randomUUID().slice(-12)}.`
  #stamps = 0

  /** The merchants that the others have yet to be told about. One more than the list holds is enough to overflow it. */
  #untold = new BoundedMap<string, true>(MOST_RECORDS + 1)
  /** When each merchant was forgotten here. */
  readonly #forgottenAt = new BoundedMap<string, number>(MOST_RECORDS)
  readonly #readers = new Set<() => void>()
  readonly #tellers = new Set<(isTold: boolean) => void>()

  #position = { stamp: undefined as string | undefined, hasTried: false, hasBeenAway: false }
  #trustedUntil = -Infinity
  #usedAt = -Infinity
  #isRunning = false

  constructor(parts: SharingServices, poolName: string, forgetter: Forgetter) {
    this.#parts = parts
    this.#forgetter = forgetter
    this.#log = new ForgetLogStore(parts, forgetLogKey(poolName), () => this.#newStamp())
  }

  /** Records a call, and returns whether the list was read lately enough for it to use what is cached. */
  isCurrent(): boolean {
    const now = this.#parts.tools.clock.now()
    const wasIdle = now >= this.#usedAt + ACTIVE_FOR
    this.#usedAt = now
    if (now < this.#trustedUntil && !wasIdle) return true
    detached(this.#startRoundIfDue)
    return now < this.#trustedUntil
  }

  /** Waits until the list has been read, or the read has failed. It runs on a caller's fiber. */
  readonly catchUp: Effect.Effect<void> = Effect.async((resume) => {
    const { alarms, timeouts } = this.#parts.tools
    if (this.isCurrent()) return resume(Effect.void)
    const stopWatching = alarms.watchOnWorkers()
    const leave = (): void => {
      this.#readers.delete(reader)
      stopWatching()
      stopCounting()
    }
    const goOn = inOwnContext<void>(() => resume(Effect.void))
    const reader = (): void => {
      leave()
      goOn()
    }
    const stopCounting = timeouts.count(CALLERS_PATIENCE, reader)
    this.#readers.add(reader)
    return Effect.sync(leave)
  })

  /**
   * Starts to tell the others, and returns an effect that ends when they have been told, or could not be. In that case
   * they are told as soon as the store is back.
   */
  tell(key: string): Effect.Effect<void> {
    const { guard, reporter, tools } = this.#parts
    this.#untold.set(key, true)
    this.#usedAt = tools.clock.now()
    this.#forgottenAt.set(key, this.#usedAt)
    detached(this.#startRoundIfDue)

    const ended = new Promise<void>((resolve) => {
      const teller = (isTold: boolean): void => {
        if (!isTold) detached(() => reporter.forgetNotShared(key))
        resolve()
      }
      if (guard.isDown) teller(false)
      else this.#tellers.add(teller)
    })
    return Effect.promise(() => ended)
  }

  /** Releases the callers that are waiting. */
  close(): void {
    this.#trustedUntil = Infinity
    for (const reader of this.#readers) reader()
    for (const teller of this.#tellers) teller(false)
    this.#tellers.clear()
  }

  #newStamp(): string {
    return this.#prefix + (this.#stamps++).toString(36)
  }

  /** Starts a round, unless nobody waits for one and the next is already planned. */
  readonly #startRoundIfDue = (): void => {
    const isOverdue = this.#alarm.position < 0 || this.#parts.tools.clock.now() >= this.#trustedUntil
    if (isOverdue || this.#tellers.size > 0) this.#startRound()
  }

  #startRound(): void {
    if (this.#isRunning) return
    const { alarms, background, clock } = this.#parts.tools
    const startedAt = clock.now()
    this.#isRunning = true
    alarms.clear(this.#alarm)
    background.start(this.#round(startedAt), () => {
      this.#isRunning = false
      const isWaitedFor = this.#tellers.size + this.#readers.size > 0
      const isActive = this.#untold.size > 0 || clock.now() < this.#usedAt + ACTIVE_FOR
      if (isWaitedFor) detached(this.#startRoundIfDue)
      else if (isActive) alarms.set(this.#alarm, startedAt + READ_EVERY)
    })
  }

  #round(startedAt: number): Effect.Effect<void> {
    return Effect.gen(this, function* () {
      if (startedAt >= this.#trustedUntil) this.#position.hasBeenAway = true
      const found = yield* this.#log.read()
      if (typeof found === "object") this.#follow(found)
      // Redis shows no entry for a moment while one is saved, so only a process with the lease can tell that there is none.
      if (found !== "absent" || this.#position.stamp === undefined) this.#trust(startedAt)

      const mustWrite = found === "absent" || this.#untold.size > 0
      const isWorthTrying = found !== undefined && (!this.#parts.guard.isDown || this.#readers.size > 0)
      if (mustWrite) yield* this.#write(isWorthTrying)
      this.#trust(startedAt)
    })
  }

  /**
   * Marks the cache as usable for a while. A failed read counts too, because calls go on with cached tokens when the
   * store is down.
   */
  #trust(startedAt: number): void {
    this.#position.hasTried = true
    this.#trustedUntil = Math.max(this.#trustedUntil, startedAt + TRUSTED_FOR)
    // A round that was frozen half-way is too old for the callers that have come since.
    if (this.#parts.tools.clock.now() >= this.#trustedUntil) return
    for (const reader of this.#readers) reader()
  }

  #write(isWorthTrying: boolean): Effect.Effect<void> {
    const keys = [...this.#untold.keys()]
    const tellers = [...this.#tellers]
    this.#untold = new BoundedMap(MOST_RECORDS + 1)
    const adding = isWorthTrying ? this.#log.add(keys.map((key) => [this.#newStamp(), key])) : Effect.succeed(undefined)

    return Effect.map(adding, (log) => {
      if (log === undefined) for (const key of keys) this.#untold.set(key, true)
      else this.#follow(log)
      for (const teller of tellers) if (this.#tellers.delete(teller)) teller(log !== undefined)
    })
  }

  #follow(log: ForgetLog): void {
    const { stamp } = this.#position
    const unseen = unseenRecords(log, this.#position)
    this.#position = { stamp: log.at(-1)?.[0], hasTried: true, hasBeenAway: false }
    if (stamp !== undefined && (unseen === "unknown" || unseen === log)) this.#repeatRecent()

    if (unseen === "unknown") return this.#forgetter.all()
    for (const [listed, key] of unseen) {
      if (key !== null && !listed.startsWith(this.#prefix)) this.#forgetter.one(key)
    }
  }

  /**
   * Queues this process's recent records again. The list was lost or overwritten, perhaps before the others had read
   * them.
   */
  #repeatRecent(): void {
    const since = this.#parts.tools.clock.now() - ACTIVE_FOR
    for (const [key, at] of this.#forgottenAt) if (at >= since) this.#untold.set(key, true)
    // Each is repeated once, or two processes that overflow the list would repeat each other's records for ever.
    this.#forgottenAt.clear()
  }
}
