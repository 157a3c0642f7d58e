/**
 * Connects the parts that take a token from a caller's read to the vendor and back. A flight is the work of getting one
 * token. No part knows the engine: a part that has news calls an `on…` function that it was given when it was made.
 *
 * ```text
 * a caller ──▶ cache ───no token──▶ flight ──▶ fetcher ──▶ sharing ──▶ request ──▶ the vendor
 *                ▲                    ▲                                                │
 *                │                 renewer                                             │
 *                └────────────────────────────── result ◀──────────────────────────────┘
 * ```
 */
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Scope from "effect/Scope"
import { Network, type TokenError } from "../TokenError.js"
import type { TokenStore } from "../TokenStore.js"
import type { Directory, Key } from "./directory.js"
import type { FlightResult, ReadExit } from "./results.js"
import { makeFetcher } from "./fetcher.js"
import { Flight, type FlightGate, flightRules, type Waiter } from "./flight.js"
import { Gate } from "./gate.js"
import { Health } from "./health.js"
import { KeyTrust } from "./keyTrust.js"
import { type Found, makeLookUp } from "./lookUp.js"
import { TokenCache } from "./tokenCache.js"
import { withOwnError } from "./policy/failureRecord.js"
import { type Task, Renewer } from "./renewing/renewer.js"
import { Timetable } from "./renewing/timetable.js"
import { makeMetrics } from "./reporting/metrics.js"
import { type Listener, Reporter } from "./reporting/reporter.js"
import { makeSendRequest } from "./request.js"
import { maxPendingRenewals, type Settings } from "./settings.js"
import { makeSharing } from "./sharing/sharing.js"
import { makeAlarm } from "./timing/alarms.js"
import { detached, inOwnContext } from "./timing/asyncContext.js"
import { makeTools } from "./tools.js"

export interface Engine<A> {
  /** Counts a read, and returns the cached token if it is usable. A cached read does nothing else. */
  readonly cached: (key: Key) => A | undefined
  /** Gets a token when `cached` had none. It returns `undefined` if the look-up does not know the key. */
  readonly obtain: (key: Key) => Effect.Effect<A | undefined, TokenError>
  readonly invalidate: (key: Key, held: A) => Effect.Effect<void>
  /** Makes the merchant's next caller look up its keys again. */
  readonly forget: (key: string) => void
  readonly subscribe: (listener: Listener) => Effect.Effect<void, never, Scope.Scope>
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
    const health = new Health(tools, reporter, directory.ownership, () => onHealthChange())
    const timetable = new Timetable<A>(settings.idleTimeout)
    const cache = new TokenCache(tools, { directory, health, reporter, metrics, timetable })
    const renewer = new Renewer(settings, timetable, health)

    const gateWith = (places: number): FlightGate => new Gate(tools, places, flightRules(tools, health))
    const lookUps = gateWith(settings.lookUpConcurrency)
    const leases = gateWith(maxPendingRenewals(settings))
    const requests = gateWith(settings.concurrency)
    const gates = [lookUps, leases, requests]

    const sharing = store && makeSharing(store, tools, { health, leases, reporter })
    const send = makeSendRequest(tools, { health, requests, reporter, describe: directory.describe })
    const appLookUp = makeLookUp(tools, directory, reporter)
    const onChecked = (key: Key, found: Found<A>): void => {
      // A cool-down that a failed look-up began is over, now that a look-up has worked.
      if (health.streakOf(key)?.fingerprint === undefined) health.forget(key)
      const flight = flights.get(key)
      const fingerprint = found._tag === "Found" ? found.credentials.fingerprint : undefined
      if (flight?.fingerprint !== undefined && flight.fingerprint !== fingerprint) restart(flight)
    }
    const { keysMaxAge } = directory
    const trust =
      keysMaxAge === undefined
        ? undefined
        : new KeyTrust(tools, { keysMaxAge, cache, lookUp: appLookUp, lookUps, reporter, onChecked })
    const lookUp = trust?.lookUp ?? appLookUp
    const previous = cache.previous.bind(cache)
    const fetch = makeFetcher(tools, { directory, health, lookUp, lookUps, sharing, send, previous })

    /** The flights in progress. A key has at most one flight, and a flight that nobody wants is removed at once. */
    const flights = new Map<Key, Flight<A>>()
    let closed: ReadExit<A> | undefined

    const obtain: Engine<A>["obtain"] = (key) =>
      Effect.suspend(() => {
        const mustCheck =
          closed === undefined && trust !== undefined && trust.needsCheck(key) && reliesOnEarlierLookUp(key)
        return mustCheck ? Effect.zipRight(trust.check(key), obtainNow(key)) : obtainNow(key)
      })

    /** Whether a caller would get a token, a cool-down or a flight that rests on keys which were looked up earlier. */
    const reliesOnEarlierLookUp = (key: Key): boolean =>
      cache.find(key)?.state(clock.now()) === "usable" ||
      clock.now() < (health.streakOf(key)?.callAt ?? 0) ||
      flights.get(key)?.fingerprint !== undefined

    const obtainNow: Engine<A>["obtain"] = (key) =>
      Effect.suspend(() => {
        const result = resultNow(key)
        if (result !== undefined) return result
        // Checking again and joining a flight must be one step. Otherwise a flight could end in between, and be missed.
        return Effect.async((resume) => {
          const lateResult = resultNow(key)
          return lateResult === undefined ? wait(key, resume) : resume(lateResult)
        })
      })

    const resultNow = (key: Key): ReadExit<A> | undefined => {
      const known = closed ?? cache.resultFor(key)
      if (known !== undefined) return known
      alarms.revive(clock.now())
      // A pause or a cool-down stops token requests, but a flight may still find a token in the store without a
      // look-up.
      const mayFindInStore = sharing !== undefined && directory.knowsStoreKeys
      const heldBack = flights.has(key) || mayFindInStore ? undefined : health.admit(key, "call")
      return heldBack?._tag === "TurnedAway" ? Exit.failCause(heldBack.cause) : undefined
    }

    const wait = (key: Key, resume: Waiter<A>): Effect.Effect<void> => {
      metrics.waited()
      const stopWatching = alarms.watchOnWorkers()
      const waiter = inOwnContext((result: ReadExit<A>) => {
        stopWatching()
        resume(result)
      })
      join(key, waiter)
      return Effect.sync(() => {
        stopWatching()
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
      const flight = new Flight<A>(key, purpose, cache.find(key)?.usableUntil ?? 0)
      const startedAt = clock.now()
      const isCurrent = (): boolean => flights.get(key) === flight
      const work = Effect.flatMap(fetch(flight), (result) =>
        isCurrent() ? settle(flight, result, startedAt) : Effect.void
      )
      flights.set(key, flight)
      detached(() => {
        if (isCurrent()) flight.interrupt = background.start(work)
      })
      return flight
    }

    const settle = (flight: Flight<A>, result: FlightResult<A>, startedAt: number): Effect.Effect<void> => {
      const { key } = flight
      // Only a caller adds a merchant to the cache, so one that was evicted during its renewal stays out. An id whose
      // look-up failed may not be a real merchant, so it evicts nobody.
      const isMerchant = result._tag === "Fetched" || (result._tag === "Failed" && flight.stage === "sent")
      const evicted = isMerchant && flight.purpose === "call" ? cache.admit(key) : undefined
      if (evicted !== undefined) dropRenewal(evicted.key)

      if (result._tag === "Fetched") {
        const { held, planning } = cache.receive(key, result.credentials, result.fetched, startedAt)
        finish(flight, Exit.succeed(held))
        return Effect.map(planning, setRenewalAlarm)
      }
      if (result._tag === "Postponed") restart(flight)
      else finish(flight, result._tag === "Unknown" ? Exit.succeed(undefined) : Exit.failCause(result.cause))

      if (result._tag === "Failed") cache.fail(key, result, flight.fingerprint)
      else cache.keepPlan(key)
      setRenewalAlarm()
      return Effect.void
    }

    const finish = (flight: Flight<A>, result: ReadExit<A>): void => {
      flights.delete(flight.key)
      flight.markEnded()
      setRenewalAlarm()
      // Each caller gets an error of its own, since a logger may change the one that it is given.
      let next = result
      for (const waiter of flight.waiters) {
        waiter(next)
        if (Exit.isFailure(result)) next = Exit.failCause(withOwnError(result.cause))
      }
    }

    /** Cancels a flight. If callers are waiting for it, a new flight is started for them. */
    const restart = (flight: Flight<A>): void => {
      flights.delete(flight.key)
      // This may run on a caller's stack, and the next flight in the queue must not inherit that caller's async
      // context.
      detached(() => {
        flight.markEnded()
        flight.interrupt?.()
        setRenewalAlarm()
      })
      for (const waiter of flight.waiters) join(flight.key, waiter)
    }

    /**
     * Updates a flight's place in the queues after a caller has joined or left, and cancels the flight if nobody wants
     * it.
     */
    const requeue = (flight: Flight<A>): void => {
      for (const gate of gates) gate.move(flight)
      if (flight.isWanted) return
      restart(flight)
      cache.keepPlan(flight.key)
      setRenewalAlarm()
    }

    /** Cancels the renewal of a merchant that has been evicted, unless a caller waits for it. */
    const dropRenewal = (key: Key): void => {
      const flight = flights.get(key)
      if (flight === undefined) return
      flight.isRenewal = false
      requeue(flight)
    }

    const runTask = ({ action, slot }: Task<A>): void => {
      if (action === "retire") {
        cache.retire(slot)
        dropRenewal(slot.key)
      } else if (!flights.has(slot.key)) {
        const flight = launch(slot.key, action)
        renewer.track(flight)
        flight.holdUntilSent(setRenewalAlarm)
      }
    }

    const renewalAlarm = makeAlarm((now) => {
      for (const task of renewer.tasksAt(now)) runTask(task)
      setRenewalAlarm()
    })

    /** Must be called after a renewal has been planned, sent or ended, and after any change to a pause or a back-off. */
    const setRenewalAlarm = (): void => alarms.set(renewalAlarm, renewer.nextAt)

    const onHealthChange = (): void => {
      for (const gate of gates) gate.review()
      setRenewalAlarm()
    }

    // This finalizer runs before the background fibers are stopped, so callers fail at once and do not wait for those.
    yield* Effect.addFinalizer(() =>
      Effect.sync(() => {
        closed = Exit.fail(new Network({ reason: "Transport", hint: CLOSED }))
        cache.clear()
        health.close()
        for (const flight of flights.values()) finish(flight, closed)
        sharing?.removals.close()
        trust?.close()
        reporter.close()
      })
    )

    /** Removes a token from the store, where it may remain even after this process has evicted or replaced it. */
    const discard = (key: Key, held: A): Effect.Effect<void> =>
      sharing?.removals.discard(directory.storeKeysOf(key, held), directory.tokenOf(held).value) ?? Effect.void

    const forget = (key: string): void => {
      trust?.forget(key)
      // New callers would join a look-up that may have read the old keys. It has sent no request, so it starts again.
      const flight = flights.get(key)
      if (flight?.stage !== "lookedUp" || flight.fingerprint !== undefined) return
      restart(flight)
      cache.keepPlan(key)
    }

    return {
      cached: (key) => {
        metrics.read()
        return trust?.needsCheck(key) ? undefined : cache.read(key)
      },
      obtain,
      invalidate: (key, held) =>
        Effect.suspend(() => (closed === undefined && cache.refuse(key, held) ? discard(key, held) : Effect.void)),
      forget,
      subscribe: (listener) =>
        Effect.suspend(() => {
          const unsubscribe = reporter.subscribe(listener)
          return Effect.addFinalizer(() => Effect.sync(unsubscribe))
        })
    }
  })
