import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { TokenError } from "../../TokenError.js"
import type { Client, Key } from "../client.js"
import { makeAlarm } from "../timing/alarms.js"
import type { Tools } from "../tools.js"
import { outcomeOf } from "./metrics.js"

const MINUTE = 60_000
/** So many lines a minute may be about single merchants. The rest are summed up. */
const LINES_A_MINUTE = 10

type Count = "failedProbes" | "turnedAway" | "unlogged" | "pauses"

/** What has happened since the last summary. */
class Tally {
  failedProbes = 0
  turnedAway = 0
  unlogged = 0
  pauses = 0
  last: Cause.Cause<TokenError> | undefined
}

/** Writes for people: however many merchants fail, a few lines a minute. */
export class Log {
  readonly #tools: Tools
  readonly #describe: Client<unknown>["describe"]
  readonly #summary = makeAlarm(() => this.#sumUp())
  #tally = new Tally()
  #outageSince: number | undefined
  #minuteEndsAt = 0
  #linesLeft = 0

  constructor(tools: Tools, describe: Client<unknown>["describe"]) {
    this.#tools = tools
    this.#describe = describe
  }

  renewalFailed(key: Key, cause: Cause.Cause<TokenError>): void {
    if (this.#outageSince === undefined) this.#aboutOne(key, `A token could not be renewed. ${explain(cause)}`, cause)
  }

  /** With no key, the pause is of all merchants. */
  paused(key: Key, error: TokenError, millis: number): void {
    if (this.#outageSince !== undefined) return
    const whose = key === undefined ? "Token requests" : "This merchant's token requests"
    const message = `${whose} are paused for ${inSeconds(millis)}. ${error.message}`
    this.#aboutOne(key, message, Cause.fail(error), "pauses")
  }

  scheduleFailed(key: Key): void {
    this.#aboutOne(key, "The refresh schedule failed or hung; renewing just before expiry.")
  }

  outageBegan(error: TokenError): void {
    this.#outageSince = this.#tools.clock.now()
    const message = "Token requests are failing for all merchants, so only one at a time is sent until one succeeds."
    this.#warn(undefined, `${message} ${error.message}`, Cause.fail(error))
    this.#tools.alarms.set(this.#summary, this.#outageSince + MINUTE)
  }

  outageGoesOn(error: TokenError): void {
    this.#tally.last = Cause.fail(error)
    this.#count("failedProbes")
  }

  turnedAway(): void {
    this.#count("turnedAway")
  }

  outageEnded(): void {
    const millis = this.#tools.clock.now() - (this.#outageSince ?? 0)
    this.#outageSince = undefined
    this.#tally.failedProbes = 0
    this.#tally.turnedAway = 0
    if (this.#tally.unlogged + this.#tally.pauses === 0) this.#tools.alarms.clear(this.#summary)
    const line = Effect.logInfo(`Token requests succeed again, after ${inSeconds(millis)}.`)
    this.#tools.background.start(Effect.annotateLogs(line, this.#describe(undefined)))
  }

  #aboutOne(key: Key, message: string, cause?: Cause.Cause<TokenError>, countsAs: Count = "unlogged"): void {
    const now = this.#tools.clock.now()
    if (now >= this.#minuteEndsAt) {
      this.#minuteEndsAt = now + MINUTE
      this.#linesLeft = LINES_A_MINUTE
    }
    if (this.#linesLeft > 0) {
      this.#linesLeft--
      return this.#warn(key, message, cause)
    }
    this.#tally.last = cause ?? this.#tally.last
    this.#count(countsAs)
  }

  #count(what: Count): void {
    this.#tally[what]++
    if (this.#summary.position < 0) this.#tools.alarms.set(this.#summary, this.#tools.clock.now() + MINUTE)
  }

  #sumUp(): void {
    const { failedProbes, last, pauses, turnedAway, unlogged } = this.#tally
    this.#tally = new Tally()
    const parts: Array<string> = []
    if (failedProbes + turnedAway > 0) {
      parts.push(
        `Token requests are still failing: ${failedProbes} failed in the last minute, and ${turnedAway} were not sent.`
      )
    }
    if (unlogged > 0) parts.push(`${unlogged} more renewals had trouble in the last minute.`)
    if (pauses > 0) parts.push(`${pauses} more pauses began in the last minute.`)
    if (parts.length === 0) return
    if (last !== undefined) parts.push(explain(last))
    this.#warn(undefined, parts.join(" "), last)
  }

  #warn(key: Key, message: string, cause: Cause.Cause<TokenError> | undefined): void {
    const annotations = { ...this.#describe(key && asOneLine(key)), ...(cause && { outcome: outcomeOf(cause) }) }
    this.#tools.background.start(Effect.annotateLogs(Effect.logWarning(message), annotations))
  }
}

const inSeconds = (millis: number): string => Duration.format(Duration.seconds(Math.round(millis / 1000)))

/** A defect may hold anything, so the log does not quote it. */
const explain = (cause: Cause.Cause<TokenError>): string =>
  Option.match(Cause.failureOption(cause), {
    onNone: () => "The token source has a defect, which callers will get when no usable token is left.",
    onSome: (error) => error.message
  })

/** An id is the app's text. Effect's loggers would let a line break or a backslash in it forge a line or a field. */
const asOneLine = (id: string): string =>
  id.replace(/[\\\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`)
