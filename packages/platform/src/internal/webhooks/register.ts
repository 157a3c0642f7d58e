/**
 * Registers a webhook. The vendor shows the secret only in the response, and the Webhooks API has no idempotency key, so
 * the POST is sent once. A list does not show who made a registration, so only the app can decide to delete one.
 */
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { isSuccess, isUnknown } from "../rules/outcome.js"
import { outcomeOf } from "../call/errors.js"
import { createdIn, type Created, listedIn, reasonIn, type Received } from "./registrationResponses.js"

const PATH = "/webhooks/v1/webhooks"

export interface Wanted {
  readonly url: string | URL
  readonly events: ReadonlyArray<string>
  readonly replace?: boolean | undefined
}

/** Sends one call, with safe retries, and reads its body. */
export type Send<E, R> = (
  method: "GET" | "POST" | "DELETE",
  path: string,
  json?: string
) => Effect.Effect<Received, E, R>

export interface Failure {
  readonly vendorStatus?: number
  readonly reason: string
  readonly mayExist: boolean
  readonly existing: ReadonlyArray<string>
}

export const register = <E, R, F>(
  send: Send<E, R>,
  wanted: Wanted,
  makeError: (failure: Failure) => F
): Effect.Effect<Created & { readonly notDeleted?: ReadonlyArray<string> }, E | F, R> =>
  Effect.gen(function* () {
    const fail = (failure: Partial<Failure> & Pick<Failure, "reason">): Effect.Effect<never, F> =>
      Effect.fail(makeError({ mayExist: false, existing: [], ...failure }))
    const problem = problemWith(wanted)
    if (problem !== undefined) return yield* fail({ reason: problem })
    const { events, replace } = wanted
    const url = String(wanted.url)

    const list = yield* send("GET", PATH)
    const listed = listedIn(list)
    if (listed === undefined) return yield* fail({ vendorStatus: list.status, reason: reasonIn(list) })
    const existing = listed
      .filter((other) => normalised(other.url) === normalised(url))
      .filter((other) => other.events.some((event) => events.includes(event)))
      .map(({ id }) => id)
    if (existing.length > 0 && replace !== true) return yield* fail({ reason: ALREADY_REGISTERED, existing })

    const result = yield* Effect.either(send("POST", PATH, JSON.stringify({ url, events })))
    if (Either.isLeft(result)) {
      const mayExist = isUnknown(outcomeOf(result.left))
      return yield* mayExist ? fail({ reason: "No response arrived.", mayExist, existing }) : Effect.fail(result.left)
    }
    const { status } = result.right
    const created = createdIn(result.right)
    if (created === undefined) {
      const mayExist = isUnknown(status) || isSuccess(status)
      return yield* fail({ vendorStatus: status, reason: reasonIn(result.right), mayExist, existing })
    }

    const notDeleted: Array<string> = []
    for (const id of existing) if (!(yield* remove(send, id))) notDeleted.push(id)
    return notDeleted.length === 0 ? created : { ...created, notDeleted }
  })

const ALREADY_REGISTERED =
  "This URL is already registered for one of these events. Keep that registration and its secret, or pass replace: true."

const problemWith = (wanted: Wanted): string | undefined => {
  const isComplete = (typeof wanted?.url === "string" || wanted?.url instanceof URL) && Array.isArray(wanted.events)
  if (!isComplete) return "Expected url to be a URL, and events an array."
  if (typeof (wanted.replace ?? false) !== "boolean") return "Expected replace to be true or false."
  const unknown = Object.keys(wanted).find((name) => !["url", "events", "replace"].includes(name))
  return (
    unknown && `There is no option ${JSON.stringify(unknown.slice(0, 40))}. The options are url, events and replace.`
  )
}

/** Deletes a registration, and returns whether it is gone. It never fails, because the new secret must not be lost. */
const remove = <E, R>(send: Send<E, R>, id: string): Effect.Effect<boolean, never, R> =>
  Effect.matchCause(
    Effect.suspend(() => send("DELETE", `${PATH}/${encodeURIComponent(id)}`)),
    {
      onFailure: () => false,
      // The vendor responds with 400 if the registration has already been deleted.
      onSuccess: ({ status }) => isSuccess(status) || status === 400 || status === 404
    }
  )

const normalised = (url: string): string => (URL.canParse(url) ? new URL(url).href : url)
