/**
 * When to renew a token.
 *
 * @module
 */
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import * as Schedule from "effect/Schedule"
import * as ScheduleDecision from "effect/ScheduleDecision"
import * as ScheduleInterval from "effect/ScheduleInterval"
import type { AccessToken } from "./AccessToken.js"

/** Any `Schedule` that takes tokens. Each merchant runs its own copy, one step for each new token, and renews after the delay. */
export type RefreshSchedule = Schedule.Schedule<unknown, AccessToken>

/** A part of a token's lifetime, as fractions from 0 to 1. */
export interface Options {
  /** Default 0.75. */
  readonly from?: number | undefined
  /** Default 0.85. */
  readonly to?: number | undefined
}

/**
 * Renews at a random point of each token's lifetime, so that merchants who arrived together drift apart.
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
