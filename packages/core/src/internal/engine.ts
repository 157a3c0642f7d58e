/**
 * The life of a token, from a read to the wire and back.
 *
 * ```text
 * a caller ──▶ keeper ──no token──▶ flight ──▶ look-up ──▶ sharing ──▶ request ──▶ gate ──▶ the vendor
 *                ▲                    ▲                                                          │
 *                │                 renewer                                                       │
 *                └───────────────────────────── delivery ◀───────────────────────────────────────┘
 * ```
 */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Scope from "effect/Scope"
import { Network, type TokenError } from "../TokenError.js"
import type { TokenStore } from "../TokenStore.js"
import type { Answer, Client, Delivery, Key } from "./client.js"
import { makeFetcher } from "./fetching/fetcher.js"
import { Flights } from "./fetching/flights.js"
import { Flight, type Purpose, type Waiter } from "./flight.js"
import { Gate } from "./gate/gate.js"
import { Keeper } from "./keeper.js"
import { Renewer } from "./renewing/renewer.js"
import { Timetable } from "./renewing/timetable.js"
import { Log } from "./reporting/log.js"
import type { Settings } from "./settings.js"
import { makeSharing } from "./sharing/sharing.js"
import { detached, inOwnContext, isOnWorkers } from "./timing/asyncContext.js"
import { makeTools } from "./tools.js"

export interface Engine<A> {
  /** Counts a read, and gives the token if a usable one is in hand. This is the whole of a cached read. */
  readonly inHand: (key: Key) => A | undefined
  /** The rest of a read. It gives `undefined` for a key that the client does not know. */
  readonly obtain: (key: Key) => Effect.Effect<A | undefined, TokenError>
  readonly invalidate: (key: Key, held: A) => Effect.Effect<void>
  /** Drops all that is known of a merchant. */
  readonly forget: (key: string) => Effect.Effect<void>
}

const CLOSED = "This TokenProvider has been closed. Use it only while its layer is alive."

export const makeEngine = <A>(
  client: Client<A>,
  settings: Settings,
  store: TokenStore | undefined
): Effect.Effect<Engine<A>, never, Scope.Scope> =>
  Effect.gen(function* () {
    const tools = yield* makeTools(settings)
    const { alarms, background, clock, metrics } = tools
    const log = new Log(tools, client.describe)
    const timetable = new Timetable<A>(settings.idleTimeout)
    const keeper = new Keeper(tools, client, log, timetable)
    const gate = new Gate(tools, log, client.judge)
    const flights = new Flights<A>()
    const sharing = store && makeSharing(store, tools, gate, client.judge)
    const fetcher = makeFetcher(tools, client, gate, sharing)
    let closed: Answer<A> | undefined

    const flightFor = (key: Key, purpose: Purpose): Flight<A> =>
      new Flight(key, purpose, keeper.find(key), keeper.troubleOf(key))

    const obtain: Engine<A>["obtain"] = (key) =>
      Effect.suspend(() => {
        const answer = answerNow(key)
        if (answer !== undefined) return answer
        // It looks again and joins a flight in one step: between two steps, a flight could end unseen.
        return Effect.async((resume) => {
          const lateAnswer = answerNow(key)
          return lateAnswer === undefined ? wait(key, resume) : resume(lateAnswer)
        })
      })

    const answerNow = (key: Key): Answer<A> | undefined => {
      const known = closed ?? keeper.answerFor(key)
      if (known !== undefined) return known
      alarms.revive(clock.now())
      if (flights.find(key)?.phase === "onTheWire" || mayFindInStore(key)) return undefined
      const objection = gate.turnAway(flightFor(key, "call"))
      return objection && Exit.failCause(objection)
    }

    /** What stops requests does not stop a look in the store, unless that would take a look-up during a cool-down. */
    const mayFindInStore = (key: Key): boolean => {
      if (sharing === undefined) return false
      return client.known !== undefined || clock.now() >= (keeper.troubleOf(key)?.coolsDownAt ?? 0)
    }

    const wait = (key: Key, resume: Waiter<A>): Effect.Effect<void> => {
      const fresh = flightFor(key, "call")
      // Only a key that is sure to be a merchant, and to get its turn, may push out another.
      const getsSlot = client.known !== undefined && gate.objection(fresh) === undefined
      if (getsSlot) keeper.admit(key)
      metrics.waited()
      const flight = flights.find(key) ?? launch(fresh)
      flight.hasHadSlot ||= getsSlot

      // The flight may belong to a request that has ended, and then only this caller can keep the engine's time.
      const watch = isOnWorkers ? setInterval(() => alarms.revive(clock.now()), 100) : undefined
      const waiter = inOwnContext((answer: Answer<A>) => {
        clearInterval(watch)
        resume(answer)
      })
      flights.join(flight, waiter)
      return Effect.sync(() => {
        clearInterval(watch)
        if (flights.leave(key, waiter)) keeper.keepPlan(key)
      })
    }

    const launch = (flight: Flight<A>): Flight<A> => {
      const startedAt = clock.now()
      const fetch = fetcher.fetch(flight, (storeKey) => keeper.previous(flight.key, storeKey))
      const work = Effect.flatMap(fetch, (delivery) =>
        flights.isCurrent(flight) ? settle(flight, delivery, startedAt) : Effect.void
      )
      flights.add(flight)
      detached(() => {
        if (flights.isCurrent(flight)) flight.interrupt = background.start(work)
      })
      return flight
    }

    const settle = (flight: Flight<A>, delivery: Delivery<A>, startedAt: number): Effect.Effect<void> => {
      const { key } = flight
      const isMerchant = delivery._tag === "Fetched" || delivery._tag === "Failed"
      // A key that has lost its slot meanwhile does not get another.
      if (isMerchant && !flight.hasHadSlot) keeper.admit(key)

      if (delivery._tag === "Fetched") {
        const [held, planning] = keeper.receive(key, delivery.endpoint, delivery.fetched, startedAt)
        flights.finish(flight, Exit.succeed(held))
        return planning
      }
      if (delivery._tag === "Unknown") {
        flights.finish(flight, Exit.succeed(undefined))
        keeper.markUnknown(key)
        return Effect.void
      }
      flights.finish(flight, Exit.failCause(delivery.cause))
      if (delivery._tag === "TurnedAway") keeper.keepPlan(key)
      if (delivery._tag === "Failed") keeper.fail(flight, delivery.cause)
      if (delivery._tag === "LookUpFailed") keeper.failLookUp(flight, delivery.cause)
      return Effect.void
    }

    const renewer = new Renewer(tools, timetable, gate, {
      evict: (slot) => keeper.evict(slot),
      renew: ({ key }) => (flights.find(key) === undefined ? launch(flightFor(key, "renewal")) : undefined),
      checkCredentials: () => {
        const isPossible = flights.find(undefined) === undefined && keeper.troubleOf(undefined) === undefined
        if (gate.claimCheck(isPossible)) background.start(fetcher.check(new Flight(undefined, "check")))
      }
    })
    gate.onChange = () => renewer.reconsider()
    timetable.onPlan = () => renewer.reconsider()
    keeper.onEvict = (key) => flights.dropRenewal(key)

    // This runs before the background fibers are stopped, so no caller waits for that.
    yield* Effect.addFinalizer(() =>
      Effect.sync(() => {
        closed = Exit.fail(new Network({ reason: "Transport", hint: CLOSED }))
        keeper.clear()
        gate.close()
        flights.finishAll(closed)
        sharing?.removals.close()
      })
    )

    /** A token that has been evicted or replaced here may still be in a store. */
    const discard = (key: Key, held: A): Effect.Effect<void> =>
      sharing?.removals.discard(client.storeKeysOf(key, held), client.tokenOf(held).value) ?? Effect.void

    const forget = (key: string): Effect.Effect<void> => {
      const held = keeper.find(key)?.held
      const outdated = flights.find(key)
      if (outdated !== undefined) flights.stop(outdated)
      keeper.forget(key)
      // What the flight has looked up may be out of date, so its callers start again.
      for (const waiter of outdated?.waiters ?? [])
        flights.join(flights.find(key) ?? launch(flightFor(key, "call")), waiter)
      return held === undefined ? Effect.void : discard(key, held)
    }

    return {
      inHand: (key) => {
        metrics.read()
        return keeper.read(key)
      },
      obtain,
      invalidate: (key, held) =>
        Effect.suspend(() => (closed === undefined && keeper.refuse(key, held) ? discard(key, held) : Effect.void)),
      forget: (key) => Effect.suspend(() => forget(key))
    }
  })
