/**
 * The life of a token, from a read to the wire and back.
 *
 * ```text
 * a caller ──▶ keeper ──no token──▶ flight ──▶ fetcher ──▶ sharing ──▶ request ──▶ gate ──▶ the vendor
 *                ▲                    ▲           │
 *                │                 renewer        │
 *                └────────── delivery ◀───────────┘
 * ```
 */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Scope from "effect/Scope"
import { Network, type TokenError } from "../TokenError.js"
import type { TokenStore } from "../TokenStore.js"
import type { Client, Delivery, Key } from "./client.js"
import { makeFetcher } from "./fetching/fetcher.js"
import { type Flight, Flights, type Waiter } from "./fetching/flights.js"
import { Gate } from "./gate/gate.js"
import { Ticket } from "./gate/ticket.js"
import { type Answer, Keeper } from "./keeper.js"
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
    const gate = new Gate(tools, log, client.hasKeySets)
    const flights = new Flights<Answer<A>>(gate)
    const sharing = store && makeSharing(store, tools, gate)
    const fetcher = makeFetcher(tools, client, gate, sharing)
    let closed: Answer<A> | undefined

    const obtain: Engine<A>["obtain"] = (key) =>
      Effect.suspend(
        () =>
          answerNow(key) ??
          // It looks again and joins a flight in one step: between two steps, a flight could end unseen.
          Effect.async((resume) => {
            const answer = answerNow(key)
            if (answer !== undefined) return resume(answer)
            // Only a key that is sure to be a merchant, and to get its turn, may push out another.
            const ticket = ticketFor(key)
            const getsSlot = !client.hasKeySets && gate.objection(ticket) === undefined
            if (getsSlot) keeper.admit(key)
            metrics.waited()
            const flight = flights.find(key) ?? launch(flights.add(ticket, false))
            flight.hasHadSlot ||= getsSlot
            return wait(flight, resume)
          })
      )

    const answerNow = (key: Key): Answer<A> | undefined => {
      const known = closed ?? keeper.answerFor(key)
      if (known !== undefined) return known
      alarms.revive(clock.now())
      // What stops requests does not stop a look in the store, nor the wait for one that is out.
      if (sharing !== undefined || flights.find(key)?.ticket.sent !== undefined) return undefined
      const objection = gate.turnAway(ticketFor(key))
      return objection && Exit.failCause(objection)
    }

    const ticketFor = (key: Key): Ticket => new Ticket(key, keeper.find(key))

    const wait = (flight: Flight<Answer<A>>, resume: Waiter<Answer<A>>): Effect.Effect<void> => {
      const { key } = flight.ticket
      // The flight may belong to a request that has ended, and then only this caller can keep the engine's time.
      const watch = isOnWorkers ? setInterval(() => alarms.revive(clock.now()), 100) : undefined
      const waiter = inOwnContext((answer: Answer<A>) => (clearInterval(watch), resume(answer)))
      flights.join(flight, waiter)
      return Effect.sync(() => {
        clearInterval(watch)
        if (flights.leave(key, waiter)) keeper.keepPlan(key)
      })
    }

    const launch = (flight: Flight<Answer<A>>, onSent = (): void => {}): Flight<Answer<A>> => {
      const { ticket } = flight
      const startedAt = clock.now()
      const work = Effect.flatMap(
        fetcher.fetch(ticket, (storeKey) => keeper.previous(ticket.key, storeKey), onSent),
        (delivery) => (flights.isCurrent(flight) ? settle(flight, delivery, startedAt) : Effect.void)
      )
      detached(() => {
        if (flights.isCurrent(flight)) flight.interrupt = background.start(work, onSent)
        else onSent()
      })
      return flight
    }

    const settle = (flight: Flight<Answer<A>>, delivery: Delivery<A>, startedAt: number): Effect.Effect<void> => {
      const { ticket } = flight
      const { key } = ticket
      const isMerchant = delivery._tag === "Fetched" || delivery._tag === "Failed"
      // A key that has lost its slot meanwhile does not get another.
      if (isMerchant && !flight.hasHadSlot) keeper.admit(key)
      if (delivery._tag === "Fetched") {
        const [held, planning] = keeper.receive(key, delivery.endpoint, delivery.fetched, startedAt)
        flights.finish(flight, Exit.succeed(held))
        return planning
      }
      flights.finish(flight, delivery._tag === "Unknown" ? Exit.succeed(undefined) : Exit.failCause(delivery.cause))
      if (delivery._tag === "Unknown") keeper.markUnknown(key)
      else if (delivery._tag === "TurnedAway") keeper.keepPlan(key)
      else keeper.fail(key, delivery.cause, gate.suspicionOf(ticket))
      return Effect.void
    }

    const renewer = new Renewer(tools, timetable, gate, {
      evict: (slot) => keeper.evict(slot),
      renew: (slot, onSent) => {
        if (flights.find(slot.key) === undefined) launch(flights.add(new Ticket(slot.key, slot), true), onSent)
        else onSent()
      },
      checkCredentials: () => {
        const ticket = new Ticket(undefined, undefined)
        const isPossible = flights.find(undefined) === undefined && keeper.find(undefined)?.trouble === undefined
        if (gate.enterCheck(ticket, isPossible)) background.start(fetcher.check(ticket))
      }
    })
    gate.onChange = timetable.onPlan = () => renewer.reconsider()
    keeper.onEvict = (key) => flights.cancelIfUnwanted(key)

    // This runs before the background fibers are stopped, so no caller waits for that.
    yield* Effect.addFinalizer(() =>
      Effect.sync(() => {
        closed = Exit.fail(new Network({ reason: "Transport", hint: CLOSED }))
        keeper.clear()
        gate.close()
        flights.finishAll(closed)
        sharing?.close()
      })
    )

    /** A token that has been evicted or replaced here may still be in a store. */
    const discard = (key: Key, held: A): Effect.Effect<void> =>
      sharing?.discard(client.storeKeysOf(key, held), client.tokenOf(held).value) ?? Effect.void

    return {
      inHand: (key) => {
        metrics.read()
        return keeper.read(key)
      },
      obtain,
      invalidate: (key, held) =>
        Effect.suspend(() => (closed === undefined && keeper.refuse(key, held) ? discard(key, held) : Effect.void)),
      forget: (key) =>
        Effect.suspend(() => {
          const [held, flight] = [keeper.find(key)?.held, flights.find(key)]
          // What the flight has looked up may be out of date, so its callers start again.
          if (flight !== undefined) flights.cancel(flight)
          keeper.forget(key)
          if (flight?.waiters.size) launch(flights.add(ticketFor(key), false, flight.waiters))
          return held === undefined ? Effect.void : discard(key, held)
        })
    }
  })
