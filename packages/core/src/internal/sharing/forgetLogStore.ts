/** Reads and extends the list of forgotten merchants, with the five operations that every store has. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import type { Unavailable } from "../../TokenStore.js"
import type { SharingServices } from "./claim.js"
import { append, type ForgetLog, type ForgetRecord, parseLog, toEntry } from "./forgetLog.js"
import type { Operation } from "./storeGuard.js"

/** The lease is long enough for a read and a write, each of which has 400 ms. */
const LEASE_MILLIS = 2000
/** A writer waits this long for the lease, which is enough for the lease of a dead process to run out. */
const PATIENCE = 2 * LEASE_MILLIS
const LONGEST_POLL = 50

export class ForgetLogStore {
  readonly #parts: SharingServices
  readonly #key: string
  readonly #newStamp: () => string
  /** The last value that was read, and its list. The list seldom changes, so it is seldom parsed. */
  #parsed: { readonly text: string; readonly log: ForgetLog | undefined } | undefined

  constructor(parts: SharingServices, key: string, newStamp: () => string) {
    this.#parts = parts
    this.#key = key
    this.#newStamp = newStamp
  }

  /** Reads the list. It returns `undefined` if the store did not respond. */
  read(): Effect.Effect<ForgetLog | "absent" | undefined> {
    const get = Effect.suspend(() => this.#parts.store.get(this.#key))
    // A process that has been frozen may find its connection dead. The second try then waits for a new one.
    const run = (): typeof get => (this.#parts.guard.isDown ? get : Effect.catchAll(get, () => get))
    return Effect.map(this.#send("read", run), (found) => {
      if (found === undefined) return undefined
      if (Option.isNone(found)) return "absent"
      const text = Redacted.value(found.value.token.value)
      if (this.#parsed?.text !== text) this.#parsed = { text, log: parseLog(text) }
      return this.#parsed.log ?? "absent"
    })
  }

  /**
   * Adds the records, and starts a list if there is none. It holds the key's lease meanwhile, so that two processes do
   * not overwrite each other. It returns the list as it now is, or `undefined` if it could not be written.
   */
  add(records: ForgetLog): Effect.Effect<ForgetLog | undefined> {
    const { guard, store } = this.#parts
    const owner = this.#newStamp()
    const key = this.#key
    const release = Effect.sync(() => guard.send({ key, kind: "write", run: () => store.release(key, owner) }))
    const write = Effect.flatMap(this.#takeLease(owner), (isOurs) =>
      isOurs ? this.#addNow(records) : Effect.succeed(undefined)
    )
    return Effect.tap(write, () => release)
  }

  #addNow(records: ForgetLog): Effect.Effect<ForgetLog | undefined> {
    const { store, tools } = this.#parts
    return Effect.flatMap(this.read(), (found) => {
      if (found === undefined || (found !== "absent" && records.length === 0)) return Effect.succeed(found)
      const start: ForgetRecord = [this.#newStamp(), null]
      const log = append(found === "absent" ? [start] : found, records)
      const run = (): Effect.Effect<ForgetLog, Unavailable> =>
        Effect.as(store.set(this.#key, toEntry(log, tools.clock.wall())), log)
      return this.#send("write", run)
    })
  }

  #takeLease(owner: string): Effect.Effect<boolean> {
    const { store, tools } = this.#parts
    const acquire = this.#send("write", () => store.acquire(this.#key, owner, Duration.millis(LEASE_MILLIS)))
    return Effect.gen(function* () {
      const givesUpAt = tools.clock.now() + PATIENCE
      for (let poll = 2; ; poll = Math.min(2 * poll, LONGEST_POLL)) {
        const isOurs = yield* acquire
        if (isOurs !== false || tools.clock.now() >= givesUpAt) return isOurs === true
        yield* tools.timeouts.sleep(poll)
      }
    })
  }

  /** Sends an operation at once, so that it does not queue behind the token operations, which may be thousands. */
  #send<A>(kind: Operation<A>["kind"], run: Operation<A>["run"]): Effect.Effect<A | undefined> {
    return Effect.async((resume) => {
      this.#parts.guard.send({ key: this.#key, kind, run }, (value) => resume(Effect.succeed(value)))
    })
  }
}
