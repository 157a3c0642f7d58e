/** How a flight gets its token: it finds the key's endpoint, and then asks the fleet or the vendor. It keeps nothing. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { Network, type TokenError } from "../../TokenError.js"
import type { Client, Delivery, Endpoint, Outcome, Previous } from "../client.js"
import type { Gate } from "../gate/gate.js"
import type { Ticket } from "../gate/ticket.js"
import type { Sharing } from "../sharing/sharing.js"
import type { Tools } from "../tools.js"
import { makeRequests, tooOld, withoutInterruption } from "./request.js"

const TOO_SLOW = "The merchant's keys were not looked up in time. Check the vault, or raise the timeout option."

export interface Fetcher<A> {
  /** `previous` gives the token that is held under a store key. `onSent` is called as each attempt leaves. */
  readonly fetch: (
    ticket: Ticket,
    previous: (storeKey: string) => Previous | undefined,
    onSent: () => void
  ) => Effect.Effect<Delivery<A>>
  /** The back-off's check. Its token is not kept, or it would be renewed for ever with nobody to use it. */
  readonly check: (ticket: Ticket) => Effect.Effect<unknown>
}

export const makeFetcher = <A>(
  tools: Tools,
  client: Client<A>,
  gate: Gate,
  sharing: Sharing | undefined
): Fetcher<A> => {
  const { clock, limits, settings } = tools
  const requests = makeRequests(tools, gate, client.describe)

  /** A look-up is the app's code, which gets a time limit. A request that is held back needs no fresh secrets. */
  const lookUp = (ticket: Ticket): Effect.Effect<Exit.Exit<Endpoint<A> | undefined, Network>> => {
    const { key } = ticket
    const isKnown = client.known !== undefined && gate.objection(ticket) !== undefined
    if (client.lookUp === undefined || isKnown) return Effect.sync(() => Exit.succeed(client.known?.(key)))
    return Effect.map(limits.within(client.lookUp(key), { millis: settings.timeout }), (found) =>
      typeof found === "string" ? Exit.fail(new Network({ reason: "SecretUnavailable", hint: TOO_SLOW })) : found
    )
  }

  /** A token can age while it is being shared. */
  const deliver = (endpoint: Endpoint<A>, outcome: Outcome): Delivery<A> => {
    if (outcome._tag !== "Fetched") return outcome
    const error = tooOld(outcome.fetched, clock.now())
    return error === undefined ? { ...outcome, endpoint } : failed(Cause.fail(error))
  }

  return {
    fetch: (ticket, previous, onSent) =>
      Effect.flatMap(lookUp(ticket), (found): Effect.Effect<Delivery<A>> => {
        if (Exit.isFailure(found))
          return Effect.succeed({ _tag: "NoEndpoint", cause: withoutInterruption(found.cause) })
        const endpoint = found.value
        if (endpoint === undefined) return Effect.succeed({ _tag: "Unknown" })
        const { request, storeKeys } = endpoint
        const fetch = (alsoOnSent?: () => void): Effect.Effect<Outcome> =>
          requests.fetch(request, ticket, () => (onSent(), alsoOnSent?.()))
        const work =
          sharing && storeKeys
            ? sharing.obtain({ storeKeys, ticket, previous: previous(storeKeys.token), fetch })
            : fetch()
        return Effect.map(work, (outcome) => deliver(endpoint, outcome))
      }).pipe(Effect.catchAllDefect((defect) => Effect.succeed(failed(Cause.die(defect))))),

    check: (ticket) => requests.attempt(client.check ?? Effect.never, ticket)
  }
}

const failed = (cause: Cause.Cause<TokenError>): Delivery<never> => ({ _tag: "Failed", cause })
