/**
 * Registers a webhook. The vendor shows the secret only in the response, and the Webhooks API has no idempotency key. So
 * after a lost response there may be a registration that nobody can verify, which has to be deleted before trying again.
 */
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { isSuccess, isUnknown } from "../rules/outcome.js"
import { outcomeOf } from "../wire/results.js"
import { createdIn, type Created, type Listed, listedIn, reasonIn, type Received } from "./responses.js"

const PATH = "/webhooks/v1/webhooks"
const ATTEMPTS = 3
/** How long a request whose response was lost is given to take effect. */
const SETTLING_MILLIS = 500

export interface Wanted {
  readonly url: string | URL
  readonly events: ReadonlyArray<string>
}

/** Sends one call, with safe retries, and reads its body. */
export type Send<E, R> = (
  method: "GET" | "POST" | "DELETE",
  path: string,
  json?: string
) => Effect.Effect<Received, E, R>

export interface Failure {
  readonly status?: number
  readonly reason: string
  readonly mayExist: boolean
}

export const register = <E, R, F>(
  send: Send<E, R>,
  wanted: Wanted,
  makeError: (failure: Failure) => F
): Effect.Effect<Created, E | F, R> =>
  Effect.gen(function* () {
    const fail = (failure: Failure): Effect.Effect<never, F> => Effect.fail(makeError(failure))
    const isComplete = (typeof wanted?.url === "string" || wanted?.url instanceof URL) && Array.isArray(wanted.events)
    if (!isComplete) return yield* fail({ reason: "Expected url to be a URL, and events an array.", mayExist: false })
    const url = String(wanted.url)
    const json = JSON.stringify({ url, events: wanted.events })

    const first = yield* send("GET", PATH)
    const before = listedIn(first)
    if (before === undefined) return yield* fail({ status: first.status, reason: reasonIn(first), mayExist: false })
    const strays = new Strays(send, url, before)

    for (let attempt = 1; ; attempt++) {
      const result = yield* Effect.either(send("POST", PATH, json))
      const received = Either.getOrUndefined(result)
      const created = received && createdIn(received)
      if (created !== undefined) return yield* Effect.as(strays.remove(created.id), created)

      const outcome = Either.isLeft(result) ? outcomeOf(result.left) : result.right.status
      const isLost = isUnknown(outcome) || isSuccess(outcome)
      if (isLost) {
        strays.expectOne()
        yield* Effect.sleep(SETTLING_MILLIS * attempt)
      }
      const isClean = yield* strays.remove(undefined)
      if (isLost && isClean && attempt < ATTEMPTS) continue

      if (Either.isLeft(result) && !isLost && isClean) return yield* Effect.fail(result.left)
      const reason = received === undefined ? "No response arrived." : reasonIn(received)
      return yield* fail({ ...(received && { status: received.status }), reason, mayExist: !isClean })
    }
  })

/** Finds and deletes the registrations that requests with lost responses have made. */
class Strays<E, R> {
  readonly #send: Send<E, R>
  readonly #url: string
  readonly #before: ReadonlySet<string>
  /**
   * How many lost requests may have made a registration that has not been deleted yet. Such a request can take effect
   * late.
   */
  #expected = 0

  constructor(send: Send<E, R>, url: string, before: ReadonlyArray<Listed>) {
    this.#send = send
    this.#url = normalised(url)
    this.#before = new Set(before.map(({ id }) => id))
  }

  expectOne(): void {
    this.#expected++
  }

  /** Deletes the stray registrations, apart from `keep`, and returns whether none is known to be left. */
  remove(keep: string | undefined): Effect.Effect<boolean, never, R> {
    return Effect.gen(this, function* () {
      if (this.#expected === 0) return true
      const listed = listedIn(yield* this.#send("GET", PATH))
      const fresh = listed?.filter(
        ({ id, url }) => id !== keep && !this.#before.has(id) && normalised(url) === this.#url
      )
      // If there are more new registrations than we can have made, somebody else is registering this URL too, so none
      // is deleted.
      if (fresh === undefined || fresh.length > this.#expected) return false
      for (const { id } of fresh) {
        const { status } = yield* this.#send("DELETE", `${PATH}/${encodeURIComponent(id)}`)
        if (!isSuccess(status) && status !== 404) return false
        this.#expected--
      }
      return true
    }).pipe(Effect.orElseSucceed(() => false))
  }
}

const normalised = (url: string): string => (URL.canParse(url) ? new URL(url).href : url)
