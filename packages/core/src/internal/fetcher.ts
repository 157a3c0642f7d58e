/** Gets a flight's token. It looks up the key's credentials, and then asks the store or the vendor. It keeps no state. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Credentials, Directory, Key } from "./directory.js"
import type { FlightResult, Previous } from "./results.js"
import type { Flight, FlightGate } from "./flight.js"
import type { Place } from "./gate.js"
import type { Health } from "./health.js"
import type { Found, LookUp } from "./lookUp.js"
import { failed, type SendRequest, tooOld } from "./request.js"
import type { Sharing } from "./sharing/sharing.js"
import type { Tools } from "./tools.js"

export interface FetcherServices<A> {
  readonly directory: Directory<A>
  readonly health: Health
  readonly lookUps: FlightGate
  readonly lookUp: LookUp<A>
  readonly sharing: Sharing | undefined
  readonly send: SendRequest
  /** Returns the cached token that belongs to this store key, if there is one. */
  readonly previous: (key: Key, storeKey: string) => Previous | undefined
}

export const makeFetcher = <A>(
  { clock }: Tools,
  { directory, health, lookUp, lookUps, previous, send, sharing }: FetcherServices<A>
): ((flight: Flight) => Effect.Effect<FlightResult<A>>) => {
  const fetch = (flight: Flight): Effect.Effect<FlightResult<A>> => {
    const maySend = health.admit(flight.key, flight.purpose) === undefined
    const credentials = directory.withoutLookUp(flight.key, maySend)
    if (credentials !== undefined) return fetchFrom(credentials, flight)
    const finding = lookUps.use(flight, (place) => lookUpFor(flight, place))
    return Effect.flatMap(finding, (found) =>
      found._tag === "Found" ? fetchFrom(found.credentials, flight) : Effect.succeed(found)
    )
  }

  const lookUpFor = (flight: Flight, place: Place): Effect.Effect<Found<A>> => {
    flight.markLookedUp()
    return Effect.map(lookUp(flight.key, place), (found) => {
      if (found._tag === "Found") flight.fingerprint = found.credentials.fingerprint
      const counts = found._tag === "Failed" && directory.ownership.countsFailedLookUp(flight.purpose === "call")
      if (counts) health.record(flight.key, flight.purpose, found)
      return found
    })
  }

  const fetchFrom = (credentials: Credentials<A>, flight: Flight): Effect.Effect<FlightResult<A>> => {
    const { request, storeKeys } = credentials
    const fetch = send(request, flight)
    const isShared = sharing !== undefined && storeKeys !== undefined
    const work = isShared
      ? sharing.obtain({ storeKeys, flight, previous: previous(flight.key, storeKeys.token), fetch })
      : fetch
    return Effect.map(work, (outcome) => {
      if (outcome._tag !== "Fetched") return outcome
      // The token may have expired while it was being shared.
      const error = tooOld(outcome.fetched, clock.now())
      return error === undefined ? { ...outcome, credentials } : failed(Cause.fail(error), outcome.fetched.sentAt)
    })
  }

  return (flight) =>
    Effect.catchAllDefect(
      Effect.suspend(() => fetch(flight)),
      (defect) => Effect.succeed(failed(Cause.die(defect), clock.now()))
    )
}
