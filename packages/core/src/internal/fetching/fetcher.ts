/** How a flight gets its token: it finds the key's endpoint, and then asks the fleet or the vendor. It keeps nothing. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Network, TokenError } from "../../TokenError.js"
import type { Client, Delivery, Endpoint, Outcome, Previous } from "../client.js"
import type { Flight } from "../flight.js"
import type { Gate } from "../gate/gate.js"
import type { Sharing } from "../sharing/sharing.js"
import type { Tools } from "../tools.js"
import { makeLookUp } from "./lookUp.js"
import { makeRequests, tooOld, withoutInterruption } from "./request.js"

/** Gives the token that is held under a store key. */
type PreviousAt = (storeKey: string) => Previous | undefined

export interface Fetcher<A> {
  readonly fetch: (flight: Flight, previous: PreviousAt) => Effect.Effect<Delivery<A>>
  /** The back-off's check. Its token is not kept, or it would be renewed for ever with nobody to use it. */
  readonly check: (flight: Flight) => Effect.Effect<unknown>
}

export const makeFetcher = <A>(
  tools: Tools,
  client: Client<A>,
  gate: Gate,
  sharing: Sharing | undefined
): Fetcher<A> => {
  const lookUp = makeLookUp(tools, client, gate)
  const requests = makeRequests(tools, gate, client.describe)

  const fetchFrom = (endpoint: Endpoint<A>, flight: Flight, previous: PreviousAt): Effect.Effect<Delivery<A>> => {
    const { request, storeKeys } = endpoint
    const fetch = requests.fetch(request, flight)
    const isShared = sharing !== undefined && storeKeys !== undefined
    const work = isShared ? sharing.obtain({ storeKeys, flight, previous: previous(storeKeys.token), fetch }) : fetch
    return Effect.map(work, (outcome) => deliver(endpoint, outcome))
  }

  /** A token can age while it is being shared. */
  const deliver = (endpoint: Endpoint<A>, outcome: Outcome): Delivery<A> => {
    if (outcome._tag !== "Fetched") return outcome
    const error = tooOld(outcome.fetched, tools.clock.now())
    return error === undefined ? { ...outcome, endpoint } : failed(Cause.fail(error))
  }

  /**
   * A merchant's own keys are its own trouble. A secret that all share is everyone's, so its failure takes the way of a
   * request, by which the back-off hears of it.
   */
  const afterFailedLookUp = (flight: Flight, cause: Cause.Cause<Network>): Effect.Effect<Delivery<A>> => {
    const known = client.known?.(flight.key)
    if (known === undefined) return Effect.succeed({ _tag: "LookUpFailed", cause })
    return fetchFrom({ ...known, request: Effect.failCause(cause), storeKeys: undefined }, flight, () => undefined)
  }

  return {
    fetch: (flight, previous) =>
      Effect.flatMap(lookUp(flight), (found): Effect.Effect<Delivery<A>> => {
        if (Exit.isFailure(found)) return afterFailedLookUp(flight, withoutInterruption(found.cause))
        if (found.value === undefined) return Effect.succeed({ _tag: "Unknown" })
        return fetchFrom(found.value, flight, previous)
      }).pipe(Effect.catchAllDefect((defect) => Effect.succeed(failed(Cause.die(defect))))),

    check: (flight) => requests.once(client.check ?? Effect.never, flight)
  }
}

const failed = (cause: Cause.Cause<TokenError>): Delivery<never> => ({ _tag: "Failed", cause })
