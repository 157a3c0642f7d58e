import * as ConfigError from "effect/ConfigError"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Schedule from "effect/Schedule"
import type { AccessToken } from "../AccessToken.js"
import { beforeExpiry } from "../RefreshSchedule.js"
import type { Network } from "../TokenError.js"
import type { TokenEvent } from "../TokenEvent.js"
import type { ScheduleOf } from "./timing/schedules.js"

/** The provider's options after validation, with their defaults filled in. All times are milliseconds. */
export interface Settings {
  readonly refresh: ScheduleOf<AccessToken>
  readonly retry: ScheduleOf<Network>
  readonly timeout: number
  /** The idle timeout, or `undefined` if it depends on each token's lifetime. */
  readonly idleTimeout: number | undefined
  readonly capacity: number
  readonly concurrency: number
  readonly lookUpConcurrency: number
  readonly onEvent: ((event: TokenEvent) => unknown) | undefined
}

type Unchecked = {
  readonly [K in keyof Settings]?:
    (K extends "timeout" | "idleTimeout" ? Duration.DurationInput : Settings[K]) | undefined
}

type Checked<A> = Effect.Effect<A, ConfigError.ConfigError>

const invalid = (field: string, expected: string): Checked<never> =>
  Effect.fail(ConfigError.InvalidData([field], `Expected ${field} to be ${expected}`))

const schedule = <S>(field: string, value: S): Checked<S> =>
  Schedule.isSchedule(value) ? Effect.succeed(value) : invalid(field, "a Schedule")

export const millis = (field: string, input: Duration.DurationInput): Checked<number> => {
  const value = Option.match(Duration.decodeUnknown(input), { onNone: () => 0, onSome: Duration.toMillis })
  return value > 0 ? Effect.succeed(Math.ceil(value)) : invalid(field, 'a duration above zero, such as "5 seconds"')
}

const count = (field: string, value: number): Checked<number> =>
  value === Infinity || (Number.isInteger(value) && value > 0)
    ? Effect.succeed(value)
    : invalid(field, "a whole number above zero")

const listener = <F>(field: string, value: F): Checked<F> =>
  value === undefined || typeof value === "function" ? Effect.succeed(value) : invalid(field, "a function")

const defaultRefresh = beforeExpiry()
const defaultRetry = Schedule.intersect(Schedule.jittered(Schedule.exponential("200 millis")), Schedule.recurs(2))

export const settingsFrom = (options: Unchecked): Checked<Settings> =>
  Effect.all({
    refresh: schedule("refresh", options.refresh ?? defaultRefresh),
    retry: schedule("retry", options.retry ?? defaultRetry),
    timeout: millis("timeout", options.timeout ?? "5 seconds"),
    idleTimeout: Predicate.isNullable(options.idleTimeout)
      ? Effect.succeed(undefined)
      : millis("idleTimeout", options.idleTimeout),
    capacity: count("capacity", options.capacity ?? 100_000),
    concurrency: count("concurrency", options.concurrency ?? 16),
    lookUpConcurrency: count("lookUpConcurrency", options.lookUpConcurrency ?? 64),
    onEvent: listener("onEvent", options.onEvent ?? undefined)
  })

/**
 * Returns how many flights may have started without yet sending a request. This limits the fibers and leases in a wave
 * of renewals.
 */
export const maxPendingRenewals = ({ concurrency }: Settings): number => Math.max(4 * concurrency, 64)
