/**
 * The life of a token, from a read to the wire and back.
 *
 * ```text
 * a caller ──▶ keeper ──no token──▶ flight ──▶ fetcher ──▶ sharing ──▶ request ──▶ the vendor
 *                ▲                    ▲                                                │
 *                │                 renewer                                             │
 *                └───────────────────────────── delivery ◀─────────────────────────────┘
 * ```
 */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Scope from "effect/Scope"
import { Network, type TokenError } from "../TokenError.js"
import type { TokenStore } from "../TokenStore.js"
import type { Delivery, Directory, Key, ReadExit } from "./directory.js"
import { makeFetcher } from "./fetcher.js"
import { Flight, type FlightGate, flightRules, type Waiter } from "./flight.js"
import { Gate } from "./gate.js"
import { Health } from "./health.js"
import { Keeper } from "./keeper.js"
import { withOwnError } from "./policy/failureRecord.js"
import { Renewer } from "./renewing/renewer.js"
import { Timetable } from "./renewing/timetable.js"
import { makeMetrics } from "./reporting/metrics.js"
import { Reporter } from "./reporting/reporter.js"
import { makeSendRequest } from "./request.js"
import { runUp, type Settings } from "./settings.js"
import { makeSharing } from "./sharing/sharing.js"
import { detached, inOwnContext, isOnWorkers } from "./timing/asyncContext.js"
import { makeTools } from "./tools.js"

export interface Engine<A> {
  /** Counts a read, and gives the token if a usable one is in hand. This is the whole of a cached read. */
  readonly inHand: (key: Key) => A | undefined
  /** The rest of a read. It gives `undefined` for a key that the look-up does not know. */
  readonly obtain: (key: Key) => Effect.Effect<A | undefined, TokenError>
  readonly invalidate: (key: Key, held: A) => Effect.Effect<void>
  /** Drops all that is known of a merchant. */
  readonly forget: (key: string) => Effect.Effect<void>
}

const CLOSED = "This TokenProvider has been closed. Use it only while its layer is alive."

export const makeEngine = <A>(
  directory: Directory<A>,
  settings: Settings,
  store: TokenStore | undefined
): Effect.Effect<Engine<A>, never, Scope.Scope> =>
  Effect.gen(function* () {
    const tools = yield* makeTools(settings)
    const metrics = yield* makeMetrics
    const { alarms, background, clock } = tools
    const reporter = new Reporter(tools, metrics, directory.describe)
    const health = new Health(tools, reporter, directory._tag, () => review())
    const timetable = new Timetable<A>(settings.idleTimeout, () => renewer.reconsider())
    const keeper = new Keeper(tools, {
      directory,
      health,
      reporter,
      metrics,
      timetable,
      onEvict: (key) => dropRenewal(key)
    })
    const renewer: Renewer<A> = new Renewer(tools, timetable, health, {
      retire: (slot) => keeper.retire(slot),
      renew: ({ key }, purpose) => (flights.has(key) ? undefined : launch(key, purpose))
    })

    const gateWith = (places: number): FlightGate => new Gate(tools, places, flightRules(tools, health))
    const lookUps = gateWith(settings.lookUpConcurrency)
    const leases = gateWith(runUp(settings))
    const wire = gateWith(settings.concurrency)
    const gates = [lookUps, leases, wire]

    const sharing = store && makeSharing(store, tools, { health, leases, reporter })
    const send = makeSendRequest(tools, { health, wire, reporter, describe: directory.describe })
    const previous = keeper.previous.bind(keeper)
    const fetch = makeFetcher(tools, { directory, health, lookUps, reporter, sharing, send, previous })

    /** A key has at most one flight, and every flight here is wanted. */
    const flights = new Map<Key, Flight<A>>()
    let closed: ReadExit<A> | undefined

    const forgetter = { one: (key: string) => forgetHere(key), all: () => forgetAll() }
    const forgetting = directory._tag === "OwnKeys" ? sharing?.shareForgetting(directory.name, forgetter) : undefined

    /** Another process may have forgotten the merchant. A caller has to find out only if something is known of it here. */
    const obtain: Engine<A>["obtain"] = (key) =>
      Effect.suspend(() => {
        const mayBeOutdated = forgetting?.isCurrent() === false && (flights.has(key) || keeper.knows(key))
        return mayBeOutdated ? Effect.zipRight(forgetting.catchUp, obtainNow(key)) : obtainNow(key)
      })

    const obtainNow: Engine<A>["obtain"] = (key) =>
      Effect.suspend(() => {
        const result = resultNow(key)
        if (result !== undefined) return result
        // It looks again and joins a flight in one step: between two steps, a flight could end unseen.
        return Effect.async((resume) => {
          const lateResult = resultNow(key)
          return lateResult === undefined ? wait(key, resume) : resume(lateResult)
        })
      })

    const resultNow = (key: Key): ReadExit<A> | undefined => {
      const known = closed ?? keeper.resultFor(key)
      if (known !== undefined) return known
      alarms.revive(clock.now())
      // What stops requests does not stop a look in the store, if that takes no look-up.
      const mayFindInStore = sharing !== undefined && directory._tag === "SharedKeys"
      const heldBack = flights.has(key) || mayFindInStore ? undefined : health.admit(key, "call")
      return heldBack?._tag === "TurnedAway" ? Exit.failCause(heldBack.cause) : undefined
    }

    const wait = (key: Key, resume: Waiter<A>): Effect.Effect<void> => {
      metrics.waited()
      // The flight may belong to a request that has ended, and then only this caller can keep the engine's time.
      const watch = isOnWorkers ? setInterval(() => alarms.revive(clock.now()), 100) : undefined
      const waiter = inOwnContext((result: ReadExit<A>) => {
        clearInterval(watch)
        resume(result)
      })
      join(key, waiter)
      return Effect.sync(() => {
        clearInterval(watch)
        const flight = flights.get(key)
        if (flight?.waiters.delete(waiter)) requeue(flight)
      })
    }

    const join = (key: Key, waiter: Waiter<A>): void => {
      const flight = flights.get(key) ?? launch(key, "call")
      flight.waiters.add(waiter)
      flight.purpose = "call"
      requeue(flight)
    }

    const launch = (key: Key, purpose: Flight["purpose"]): Flight<A> => {
      const flight = new Flight<A>(key, purpose, keeper.find(key)?.usableUntil ?? 0)
      const startedAt = clock.now()
      const isCurrent = (): boolean => flights.get(key) === flight
      const work = Effect.flatMap(fetch(flight), (delivery) =>
        isCurrent() ? settle(flight, delivery, startedAt) : Effect.void
      )
      flights.set(key, flight)
      detached(() => {
        if (isCurrent()) flight.interrupt = background.start(work)
      })
      return flight
    }

    const settle = (flight: Flight<A>, delivery: Delivery<A>, startedAt: number): Effect.Effect<void> => {
      const { key } = flight
      if (delivery._tag === "Fetched") {
        const [held, planning] = keeper.receive(flight, delivery.supply, delivery.fetched, startedAt)
        finish(flight, Exit.succeed(held))
        return planning
      }
      if (delivery._tag === "Postponed") restart(flight)
      else finish(flight, delivery._tag === "Unknown" ? Exit.succeed(undefined) : Exit.failCause(delivery.cause))

      if (delivery._tag === "Unknown") keeper.markUnknown(key)
      else if (delivery._tag === "Failed") keeper.fail(flight, delivery)
      else keeper.keepPlan(key)
      return Effect.void
    }

    const finish = (flight: Flight<A>, result: ReadExit<A>): void => {
      flights.delete(flight.key)
      flight.markEnded()
      renewer.reconsider()
      // Each caller gets an error of its own, since a logger may change the one that it is given.
      let next = result
      for (const waiter of flight.waiters) {
        waiter(next)
        if (Exit.isFailure(result)) next = Exit.failCause(withOwnError(result.cause))
      }
    }

    /** Stops the work. Any callers get a flight of their own. */
    const restart = (flight: Flight<A>): void => {
      flights.delete(flight.key)
      // A caller may do this, and the flight that gets the place must not run in that caller's context.
      detached(() => {
        flight.markEnded()
        flight.interrupt?.()
        renewer.reconsider()
      })
      for (const waiter of flight.waiters) join(flight.key, waiter)
    }

    /** After a change in who wants the flight. */
    const requeue = (flight: Flight<A>): void => {
      for (const gate of gates) gate.move(flight)
      if (flight.isWanted) return
      restart(flight)
      keeper.keepPlan(flight.key)
    }

    /** A merchant that has been evicted has nothing to renew. */
    const dropRenewal = (key: Key): void => {
      const flight = flights.get(key)
      if (flight === undefined) return
      flight.isRenewal = false
      requeue(flight)
    }

    const review = (): void => {
      for (const gate of gates) gate.review()
      renewer.reconsider()
    }

    // This runs before the background fibers are stopped, so no caller waits for that.
    yield* Effect.addFinalizer(() =>
      Effect.sync(() => {
        closed = Exit.fail(new Network({ reason: "Transport", hint: CLOSED }))
        keeper.clear()
        health.close()
        for (const flight of flights.values()) finish(flight, closed)
        sharing?.removals.close()
        forgetting?.close()
        reporter.close()
      })
    )

    /** A token that has been evicted or replaced here may still be in a store. */
    const discard = (key: Key, held: A): Effect.Effect<void> =>
      sharing?.removals.discard(directory.storeKeysOf(key, held), directory.tokenOf(held).value) ?? Effect.void

    const forgetHere = (key: string): void => {
      keeper.forget(key)
      // What a flight has looked up may be out of date.
      const outdated = flights.get(key)
      if (outdated !== undefined) restart(outdated)
    }

    const forgetAll = (): void => {
      keeper.clear()
      for (const outdated of Array.from(flights.values())) restart(outdated)
    }

    const forget = (key: string): Effect.Effect<void> => {
      const held = keeper.find(key)?.held
      forgetHere(key)
      const discarding = held === undefined ? Effect.void : discard(key, held)
      // The others must be told even if the caller is interrupted while the token is being removed.
      const told = closed === undefined ? forgetting?.tell(key) : undefined
      return Effect.zipRight(discarding, told ?? Effect.void)
    }

    return {
      inHand: (key) => {
        metrics.read()
        return forgetting === undefined || forgetting.isCurrent() ? keeper.read(key) : undefined
      },
      obtain,
      invalidate: (key, held) =>
        Effect.suspend(() => (closed === undefined && keeper.refuse(key, held) ? discard(key, held) : Effect.void)),
      forget: (key) => Effect.suspend(() => forget(key))
    }
  })
