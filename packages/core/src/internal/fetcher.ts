/** Gets a flight's token. It looks up the key's supply, and then asks the store or the vendor. It keeps no state. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { Network } from "../TokenError.js"
import type { Delivery, Directory, Failed, Key, Previous, Supply } from "./directory.js"
import type { Flight, FlightGate } from "./flight.js"
import type { Place } from "./gate.js"
import type { Health } from "./health.js"
import type { Reporter } from "./reporting/reporter.js"
import { inRequestSpan } from "./reporting/span.js"
import { failed, type SendRequest, tooOld, withoutInterruption } from "./request.js"
import type { Sharing } from "./sharing/sharing.js"
import type { Tools } from "./tools.js"

const TOO_SLOW = "The keys were not looked up in time. Check the vault, or raise the timeout option."

export interface FetcherServices<A> {
  readonly directory: Directory<A>
  readonly health: Health
  readonly reporter: Reporter
  readonly lookUps: FlightGate
  readonly sharing: Sharing | undefined
  readonly send: SendRequest
  /** Returns the cached token that belongs to this store key, if there is one. */
  readonly previous: (key: Key, storeKey: string) => Previous | undefined
}

type Found<A> = { readonly _tag: "Found"; readonly supply: Supply<A> } | { readonly _tag: "Unknown" } | Failed

export const makeFetcher = <A>(
  { clock, settings, timeouts }: Tools,
  { directory, health, lookUps, previous, reporter, send, sharing }: FetcherServices<A>
): ((flight: Flight) => Effect.Effect<Delivery<A>>) => {
  const fetch = (flight: Flight): Effect.Effect<Delivery<A>> => {
    const maySend = health.admit(flight.key, flight.purpose) === undefined
    const supply = directory.withoutLookUp(flight.key, maySend)
    if (supply !== undefined) return fetchFrom(supply, flight)
    const finding = lookUps.use(flight, (place) => lookUpIn(place, flight))
    return Effect.flatMap(finding, (found) =>
      found._tag === "Found" ? fetchFrom(found.supply, flight) : Effect.succeed(found)
    )
  }

  /**
   * Runs a look-up within its time limit. If it cannot be interrupted, it keeps its place in the queue until it has
   * ended.
   */
  const lookUpIn = (place: Place, flight: Flight): Effect.Effect<Found<A>> => {
    const triedAt = clock.now()
    flight.markLookedUp()
    const inPlace = Effect.acquireUseRelease(
      Effect.sync(place.keep),
      () => directory.lookUp(flight.key),
      () => Effect.sync(place.free)
    )
    return Effect.flatMap(timeouts.within(inPlace, { millis: settings.timeout }), (exit): Effect.Effect<Found<A>> => {
      if (typeof exit !== "string" && Exit.isSuccess(exit)) {
        return Effect.succeed(exit.value === undefined ? { _tag: "Unknown" } : { _tag: "Found", supply: exit.value })
      }
      const tooSlow = (): Cause.Cause<Network> =>
        Cause.fail(new Network({ reason: "SecretUnavailable", hint: TOO_SLOW }))
      const failure = failed(typeof exit === "string" ? tooSlow() : withoutInterruption(exit.cause), triedAt)
      return reportLookUp(flight, failure)
    })
  }

  /** Reports a failed look-up as a failed attempt to get the token, with a span, a metric and an event. */
  const reportLookUp = ({ key, purpose }: Flight, failure: Failed): Effect.Effect<Failed> => {
    reporter.attemptEnded(key, failure, clock.now() - failure.triedAt)
    if (directory.credentials.countsFailedLookUp(purpose === "call")) health.record(key, purpose, failure)
    const span = inRequestSpan(directory.describe(key), Effect.failCause(failure.cause), () => Effect.succeed(failure))
    return Effect.as(span, failure)
  }

  const fetchFrom = (supply: Supply<A>, flight: Flight): Effect.Effect<Delivery<A>> => {
    const { request, storeKeys } = supply
    const fetch = send(request, flight)
    const isShared = sharing !== undefined && storeKeys !== undefined
    const work = isShared
      ? sharing.obtain({ storeKeys, flight, previous: previous(flight.key, storeKeys.token), fetch })
      : fetch
    return Effect.map(work, (outcome) => {
      if (outcome._tag !== "Fetched") return outcome
      // The token may have expired while it was being shared.
      const error = tooOld(outcome.fetched, clock.now())
      return error === undefined ? { ...outcome, supply } : failed(Cause.fail(error), outcome.fetched.sentAt)
    })
  }

  return (flight) =>
    Effect.catchAllDefect(
      Effect.suspend(() => fetch(flight)),
      (defect) => Effect.succeed(failed(Cause.die(defect), clock.now()))
    )
}
