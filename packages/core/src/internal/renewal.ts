/** A key's life: what follows from a new token, from a failure, and from its time coming up. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as ScheduleDecision from "effect/ScheduleDecision"
import * as ScheduleIntervals from "effect/ScheduleIntervals"
import type { AccessToken } from "../AccessToken.js"
import type { TokenError } from "../TokenError.js"
import type { Waiter, Work } from "./dispatcher.js"
import type { Entries } from "./entries.js"
import { ENDED, type Entry, type Key, REFUSED } from "./entry.js"
import type { Environment } from "./environment.js"
import * as Policy from "./policy.js"
import { defaultRefresh } from "./settings.js"
import { describe, ifUsable, outcomeOf, type Supplied, type Supplier } from "./supplier.js"
import { makeFullToken, makeToken } from "./token.js"

export const makeRenewal = (environment: Environment, entries: Entries, supplier: Supplier): Work => {
  const { clock, pause, settings, source } = environment

  const fly = (key: Key, land: Waiter): Effect.Effect<void> =>
    Effect.suspend(() => {
      const startedAt = clock.now()
      const entry = entries.find(key)
      return supplier.obtain(key, entry?.token && { token: entry.token, refused: entry.usableUntil === REFUSED }).pipe(
        Effect.flatMap((supplied) => ifUsable(supplied, clock.now())),
        Effect.matchCauseEffect({
          onSuccess: (supplied) => succeed(key, supplied, startedAt, land),
          onFailure: (cause) => fail(key, withoutInterruption(cause), land)
        })
      )
    })

  const succeed = (key: Key, supplied: Supplied, startedAt: number, land: Waiter): Effect.Effect<void> => {
    const now = clock.now()
    const issuedAt = clock.wall() - (now - supplied.sentAt)
    const token = makeToken(key, supplied, issuedAt)
    const entry = entries.find(key)
    if (entry !== undefined) {
      entry.keptUntil = entry.usableUntil === REFUSED ? now + Policy.REPLACEMENT_GRACE : 0
      entry.token = token
      entry.usableUntil = Policy.usableUntil(supplied)
      entry.trouble = undefined
    }
    const rest =
      entry === undefined || entry.scheduleState === ENDED
        ? Effect.void
        : planRenewal(entry, makeFullToken(key, supplied, issuedAt), (wanted) =>
            Policy.renewAt(supplied, wanted, startedAt, now)
          )
    land(Exit.succeed(token))
    return rest
  }

  /**
   * Plans the renewal for the last safe moment at once, and returns the step that asks the schedule. The schedule is
   * the app's code: callers do not wait for it, and if it fails or hangs the first plan stands.
   */
  const planRenewal = (entry: Entry, token: AccessToken, bounded: (wanted: number) => number): Effect.Effect<void> => {
    entries.plan(entry, bounded(Infinity))
    const held = entry.token
    const [now, wall] = [clock.now(), clock.wall()]
    const step = Effect.suspend(() => settings.refresh.step(wall, token, entry.scheduleState))
    // A time limit takes two more fibers, and the default schedule cannot hang.
    return (settings.refresh === defaultRefresh ? step : Effect.timeout(step, settings.timeout)).pipe(
      Effect.map(([state, , decision]) => {
        if (entries.find(entry.key)?.token !== held) return
        const goesOn = ScheduleDecision.isContinue(decision)
        entry.scheduleState = goesOn ? state : ENDED
        entries.plan(entry, goesOn ? bounded(now + ScheduleIntervals.start(decision.intervals) - wall) : undefined)
      }),
      Effect.catchAllCause(() => warn(entry.key, "The refresh schedule failed or hung; renewing just before expiry."))
    )
  }

  const fail = (key: Key, cause: Cause.Cause<TokenError>, land: Waiter): Effect.Effect<void> => {
    const entry = entries.find(key)
    if (entry !== undefined) {
      const failures = (entry.trouble?.failures ?? 0) + 1
      const coolsDownAt = clock.now() + Policy.coolDown(failures)
      entry.trouble = { cause, failures, coolsDownAt }
      if (entry.token !== undefined && entry.scheduleState !== ENDED) entries.plan(entry, coolsDownAt)
    }
    land(Exit.failCause(cause))
    // A first request fails in front of its callers. A renewal may have none, so it is logged.
    return entry?.token === undefined
      ? Effect.void
      : Effect.annotateLogs(warn(key, `A token could not be renewed. ${explain(cause)}`), "outcome", outcomeOf(cause))
  }

  const warn = (key: Key, message: string): Effect.Effect<void> =>
    Effect.annotateLogs(Effect.logWarning(message), describe(source.id, key))

  const onDue = (entry: Entry, now: number): boolean => {
    if (entries.idleAt(entry) <= now) {
      entries.forget(entry)
      return false
    }
    const renewAt = entry.renewAt === undefined ? undefined : Math.max(entry.renewAt, pause.until)
    const isDue = renewAt !== undefined && renewAt <= now
    entries.plan(entry, isDue ? undefined : renewAt)
    return isDue
  }

  return { fly, onDue }
}

/** A source that interrupts itself has a defect. Passed on as it is, it would end its callers without a word. */
const withoutInterruption = (cause: Cause.Cause<TokenError>): Cause.Cause<TokenError> =>
  Cause.isInterruptedOnly(cause) ? Cause.die(new Error("The token source interrupted itself")) : cause

/** A defect may hold anything, so the log does not quote it. */
const explain = (cause: Cause.Cause<TokenError>): string =>
  Option.match(Cause.failureOption(cause), {
    onNone: () => "The token source has a defect, which callers will get when no usable token is left.",
    onSome: (error) => error.message
  })
