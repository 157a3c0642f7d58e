/** Goes around the request for a token, so that the processes of a fleet make one between them, and fail once. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Redacted from "effect/Redacted"
import type { TokenError } from "../../TokenError.js"
import type { Entry, TokenStore, Unavailable } from "../../TokenStore.js"
import type { Outcome, Previous } from "../client.js"
import type { Gate } from "../gate/gate.js"
import type { Ticket } from "../gate/ticket.js"
import { pausesClient } from "../policy.js"
import { runUp } from "../settings.js"
import { detached, inOwnContext } from "../timing/asyncContext.js"
import type { Tools } from "../tools.js"
import { Lanes } from "./lanes.js"
import { Lease, LEASE_MILLIS } from "./lease.js"
import { fromNotice, toNotice } from "./notices.js"
import { RefusedTokens } from "./refusedTokens.js"
import { adopt, COUNTDOWN_ERROR, type Moment, toEntry } from "./storedToken.js"
import { type Budget, STORE_LIMIT, StoreGuard } from "./storeGuard.js"
import { type StoreKeys, withoutBinding } from "./storeKeys.js"

/** What looking and leasing may cost a caller, which allows three round trips of 150 ms. */
const LOOK_BUDGET = 480
/** A caller waits for the save while its whole loss is below this. A slower save goes on in the background. */
const SAVE_BUDGET = 450
const FIRST_POLL = 20
const LAST_POLL = 200

/** One flight's need of a token. */
export interface Need {
  readonly storeKeys: StoreKeys
  readonly ticket: Ticket
  readonly previous: Previous | undefined
  /** Asks the vendor, and calls `onSent` as each attempt leaves. */
  readonly fetch: (onSent: () => void) => Effect.Effect<Outcome>
}

export interface Sharing {
  readonly obtain: (need: Need) => Effect.Effect<Outcome>
  /** Hears that a token is not to be used again. It may hear so more than once. It runs on a caller's fiber. */
  readonly discard: (storeKeys: ReadonlyArray<string>, value: Redacted.Redacted) => Effect.Effect<void>
  /** Lets go of the callers that wait in `discard`. */
  readonly close: () => void
}

/** A need, and how far it has come. */
interface Claim extends Need {
  readonly lease: Lease
  readonly budget: Budget
  /** When it first found the lease with another process. */
  waitingSince: number | undefined
  leaveLane: () => void
}

export const makeSharing = (store: TokenStore, tools: Tools, gate: Gate): Sharing => {
  const { background, clock, limits, settings } = tools
  const guard = new StoreGuard(store, tools)
  const refused = new RefusedTokens()
  // A lease is no use to the fleet while its holder stands in a long queue, and each one has to be extended.
  const leaseLanes = new Lanes(runUp(settings))
  const removals = new Set<() => void>()
  const moment = (): Moment => ({ now: clock.now(), wall: clock.wall() })
  // Long enough for a holder to die or to use up its attempts.
  const patience = LEASE_MILLIS + 3 * settings.timeout

  const obtain: Sharing["obtain"] = (need) =>
    Effect.suspend(() => {
      const lease = new Lease(store, guard, tools, need.storeKeys.token)
      const claim: Claim = { ...need, lease, budget: { millis: 0 }, waitingSince: undefined, leaveLane: () => {} }
      return Effect.flatMap(negotiate(claim), (outcome) => {
        if (outcome === undefined) return fetchForAll(claim)
        lease.release()
        return Effect.succeed(outcome)
      }).pipe(
        Effect.onError(() => lease.abandon),
        Effect.ensuring(Effect.sync(() => claim.leaveLane()))
      )
    })

  /** Gives `undefined` when it is for this process to ask the vendor. */
  const negotiate = (claim: Claim): Effect.Effect<Outcome | undefined> =>
    Effect.gen(function* () {
      for (let poll = FIRST_POLL; ; poll = Math.min(2 * poll, LAST_POLL)) {
        claim.budget.millis = LOOK_BUDGET
        const found = yield* look(claim, false)
        if (found !== "nothing") return found
        const objection = gate.turnAway(claim.ticket)
        if (objection !== undefined) return { _tag: "TurnedAway", cause: objection }
        if (claim.ticket.hasCaller) yield* enterLane(claim)
        const isOurs = yield* claim.lease.take(claim.budget)
        if (isOurs === undefined) return undefined
        if (isOurs) {
          // The last holder may have saved its token and left since the first look.
          const second = yield* look(claim, true)
          return second === "nothing" ? undefined : second
        }
        claim.leaveLane()
        claim.waitingSince ??= clock.now()
        yield* limits.sleep(poll)
        if (clock.now() >= claim.waitingSince + patience) return undefined
      }
    })

  const enterLane = (claim: Claim): Effect.Effect<void> =>
    Effect.async((resume) => void (claim.leaveLane = leaseLanes.enter(() => resume(Effect.void))))

  /** Looks for a token, for the failure of a holder that was waited for, and before a request for a pause. */
  const look = (claim: Claim, isLast: boolean): Effect.Effect<Outcome | "nothing" | undefined> =>
    Effect.suspend(() => {
      const { previous, storeKeys, waitingSince } = claim
      const { released } = storeKeys
      let askedAt = 0
      const read = (key: string | undefined): Effect.Effect<Option.Option<Entry>, Unavailable> =>
        key === undefined ? Effect.succeed(Option.none()) : store.get(key)
      const keys = [
        storeKeys.token,
        released?.token,
        waitingSince === undefined ? undefined : storeKeys.failure,
        ...(isLast ? [storeKeys.pause, released?.pause] : [])
      ]
      const concurrency = keys.filter(Boolean).length
      const readAll = (): Effect.Effect<Array<Option.Option<Entry>>, Unavailable> => {
        askedAt = clock.now()
        return Effect.forEach(keys, read, { concurrency })
      }
      return Effect.map(guard.run(storeKeys.token, readAll, claim.budget), (entries) => {
        if (entries === undefined) return undefined
        for (const token of entries.slice(0, 2)) {
          const isOnOffer = Option.isSome(token) && !refused.has(storeKeys.token, token.value.token.value)
          const fetched = isOnOffer ? adopt(token.value, previous, askedAt, moment()) : undefined
          if (fetched !== undefined) return { _tag: "Fetched", fetched }
        }

        const [failed, ...pauses] = entries.slice(2).map(fromNotice)
        for (const paused of pauses) {
          if (paused && pausesClient(paused.error)) gate.joinPause(paused.error, clock.now() + paused.millisLeft)
        }
        const isNews = failed !== undefined && failed.age <= clock.now() - (waitingSince ?? 0) + COUNTDOWN_ERROR
        return isNews ? { _tag: "Failed", cause: Cause.fail(failed.error) } : "nothing"
      })
    })

  /** Callers wait for the save if it is quick, so that a process which exits at once has still shared its token. */
  const fetchForAll = (claim: Claim): Effect.Effect<Outcome> =>
    Effect.tap(claim.fetch(claim.leaveLane), (outcome) =>
      Effect.async<void>((resume) => {
        const goOn = (): void => resume(Effect.void)
        // An endpoint that gives a refused token again vouches for it.
        if (outcome._tag === "Fetched") refused.delete(claim.storeKeys.token, outcome.fetched.value)
        const millis = claim.budget.millis - (LOOK_BUDGET - SAVE_BUDGET)
        const stop = limits.count({ ...STORE_LIMIT, millis: Math.max(millis, 0) }, goOn)
        const done = (): void => (stop(), goOn())
        if (guard.isDown || millis <= 0) done()
        background.start(
          Effect.onInterrupt(publish(claim, outcome), () => claim.lease.abandon),
          () => claim.lease.release(done)
        )
      })
    )

  const publish = ({ lease, storeKeys }: Claim, outcome: Outcome): Effect.Effect<void> =>
    Effect.gen(function* () {
      const write = (key: string, entry: () => Entry): Effect.Effect<unknown> =>
        guard.run(key, () => store.set(key, entry()))
      if (outcome._tag === "Fetched") {
        const { fetched } = outcome
        if (!lease.isUnbroken && (yield* hasNewer(storeKeys.token, { ...fetched, isRefused: false }))) return
        yield* write(storeKeys.token, () => toEntry(fetched, moment()))
        return
      }
      const error = outcome._tag === "Failed" ? sharable(outcome.cause) : undefined
      const { pause } = gate
      if (error !== undefined && pause !== undefined) {
        yield* write(storeKeys.pause, () => toNotice(pause.error, pause.until - clock.now(), clock.wall()))
      }
      if (error !== undefined && lease.isUnbroken) {
        yield* write(storeKeys.failure, () => toNotice(error, LEASE_MILLIS, clock.wall()))
      }
    })

  /** While a holder was stopped, another may have taken over. A store that does not say counts as a yes. */
  const hasNewer = (storeKey: string, ours: Previous): Effect.Effect<boolean> =>
    Effect.map(
      guard.run(storeKey, () => store.get(storeKey)),
      (found) =>
        found === undefined ||
        (Option.isSome(found) &&
          !refused.has(storeKey, found.value.token.value) &&
          adopt(found.value, ours, clock.now(), moment()) !== undefined)
    )

  const discard: Sharing["discard"] = (storeKeys, value) => {
    const [storeKey = ""] = storeKeys
    const everywhere = new Set([...storeKeys, withoutBinding(storeKey)])
    const remove = (): Effect.Effect<unknown, Unavailable> =>
      Effect.forEach(everywhere, (key) => store.remove(key, value), { concurrency: everywhere.size })
    if (refused.has(storeKey, value)) return Effect.void
    refused.add(storeKey, value)
    if (guard.isDown) return Effect.void
    // So that a process which starts now does not take up the refused token.
    return Effect.async<void>((resume) => {
      const done = inOwnContext<void>(() => resume(Effect.void))
      const finish = (): void => (removals.delete(done), done())
      removals.add(done)
      detached(() => guard.send(storeKey, remove, finish))
    })
  }

  return { obtain, discard, close: () => removals.forEach((done) => done()) }
}

/** A defect or an unreadable secret is this process's own affair. */
const sharable = (cause: Cause.Cause<TokenError>): TokenError | undefined =>
  Option.getOrUndefined(
    Option.filter(
      Cause.failureOption(cause),
      (error) => error._tag !== "Network" || error.reason !== "SecretUnavailable"
    )
  )
