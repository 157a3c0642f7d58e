/**
 * Schedules that decide when a token is renewed.
 *
 * @module
 */
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import * as Schedule from "effect/Schedule"
import * as ScheduleDecision from "effect/ScheduleDecision"
import * as ScheduleInterval from "effect/ScheduleInterval"
import type { AccessToken } from "./AccessToken.js"

/**
 * A `Schedule` whose input is each new token, and whose delay is the time until that token is renewed. Each merchant
 * has its own copy of the schedule, which advances one step whenever that merchant gets a new token.
 */
export type RefreshSchedule = Schedule.Schedule<unknown, AccessToken>

/** The part of a token's lifetime in which it is renewed, given as two fractions from 0 to 1. */
export interface Options {
  /** The earliest point of the lifetime at which to renew. Default: 0.75. */
  readonly from?: number | undefined
  /** The latest point of the lifetime at which to renew. Default: 0.85. */
  readonly to?: number | undefined
}

/**
 * Creates a schedule that renews each token at a random point of its lifetime, by default between 75% and 85%. The
 * randomness spreads out the renewals of merchants that got their tokens at the same time.
 *
 * @throws RangeError unless `0 <= from <= to <= 1`.
 */
export const beforeExpiry = ({ from = 0.75, to = 0.85 }: Options = {}): RefreshSchedule => {
  if (!(0 <= from && from <= to && to <= 1)) {
    throw new RangeError(`RefreshSchedule.beforeExpiry needs 0 <= from <= to <= 1, but got from ${from} and to ${to}`)
  }
  return Schedule.makeWithState(undefined, (_now, { issuedAt, expiresAt }: AccessToken) =>
    Effect.map(Random.nextRange(from, to), (fraction) => {
      const renewAt = issuedAt.epochMillis + fraction * (expiresAt.epochMillis - issuedAt.epochMillis)
      return [undefined, undefined, ScheduleDecision.continueWith(ScheduleInterval.after(renewAt))] as const
    })
  )
}
