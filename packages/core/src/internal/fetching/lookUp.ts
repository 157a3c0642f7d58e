/** Finds a key's endpoint. That may run the app's code, which queues for a place and has a time limit. */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { Network } from "../../TokenError.js"
import type { Client, Endpoint } from "../client.js"
import type { Flight } from "../flight.js"
import type { Gate } from "../gate/gate.js"
import { Places } from "../queues/places.js"
import type { Tools } from "../tools.js"

const TOO_SLOW = "The keys were not looked up in time. Check the vault, or raise the timeout option."
/** A vault may be unable to cancel. So that impatient callers cannot swamp it, a look-up that is given up counts this long. */
const SHORTEST_STAY = 1000

export type Found<A> = Exit.Exit<Endpoint<A> | undefined, Network>

export const makeLookUp = <A>(
  tools: Tools,
  { known, lookUp }: Client<A>,
  gate: Gate
): ((flight: Flight) => Effect.Effect<Found<A>>) => {
  const { clock, limits, settings } = tools
  if (lookUp === undefined) return ({ key }) => Effect.sync(() => Exit.succeed(known?.(key)))
  const places = new Places(tools, settings.lookUpConcurrency)

  /** A flight that may send nothing only looks in the store, and needs no fresh secrets for that. */
  const unlessHeldBack = (flight: Flight, otherwise: () => Effect.Effect<Found<A>>): Effect.Effect<Found<A>> =>
    Effect.suspend(() => {
      if (known === undefined || gate.objection(flight) === undefined) return otherwise()
      return Effect.succeed(Exit.succeed(known(flight.key)))
    })

  const run = ({ key }: Flight): Effect.Effect<Found<A>> => {
    const startedAt = clock.now()
    return limits.within(lookUp(key), { millis: settings.timeout }).pipe(
      Effect.onInterrupt(() => Effect.sync(() => places.blockUntil(startedAt + SHORTEST_STAY))),
      Effect.map((found) =>
        typeof found === "string" ? Exit.fail(new Network({ reason: "SecretUnavailable", hint: TOO_SLOW })) : found
      )
    )
  }

  // It may come to be held back while it waits for its place.
  return (flight) => unlessHeldBack(flight, () => places.use(flight, () => unlessHeldBack(flight, () => run(flight))))
}
