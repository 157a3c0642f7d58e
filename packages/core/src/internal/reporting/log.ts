import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { TokenError } from "../../TokenError.js"
import type { Directory, Key } from "../directory.js"
import { makeAlarm } from "../timing/alarms.js"
import type { Tools } from "../tools.js"
import { outcomeOf } from "./metrics.js"

const MINUTE = 60_000
/** So many lines a minute may be about single merchants. The rest are summed up. */
const LINES_A_MINUTE = 10
const BACKOFF =
  "Token requests are failing for all merchants that were tried. Until one succeeds, none is retried and renewals go one at a time."

type Count = "failed" | "unlogged" | "pauses"

/** What has happened since the last summary. */
class Tally {
  failed = 0
  unlogged = 0
  pauses = 0
  last: Cause.Cause<TokenError> | undefined
}

/** Writes for people: however many merchants fail, a few lines a minute. */
export class Log {
  readonly #tools: Tools
  readonly #describe: Directory<unknown>["describe"]
  readonly #summary = makeAlarm(() => this.#sumUp())
  #tally = new Tally()
  #isBackoffLogged = false
  #backoffLoggedAt = -Infinity
  #minuteEndsAt = 0
  #linesLeft = 0

  constructor(tools: Tools, describe: Directory<unknown>["describe"]) {
    this.#tools = tools
    this.#describe = describe
  }

  renewalFailed(key: Key, cause: Cause.Cause<TokenError>): void {
    if (!this.#isBackoffLogged) this.#aboutOne(key, `A token could not be renewed. ${explain(cause)}`, cause)
  }

  /** With no key, the pause is of all merchants. */
  paused(key: Key, error: TokenError, millis: number): void {
    if (this.#isBackoffLogged) return
    const whose = key === undefined ? "Token requests" : "This merchant's token requests"
    const message = `${whose} are paused for ${inSeconds(millis)}. ${error.message}`
    this.#aboutOne(key, message, Cause.fail(error), "pauses")
  }

  scheduleFailed(key: Key): void {
    this.#aboutOne(key, "The refresh schedule failed or hung; renewing just before expiry.")
  }

  /** A back-off may come and go many times a minute, so its start is logged at most once in one. */
  failedInBackoff(cause: Cause.Cause<TokenError>): void {
    const now = this.#tools.clock.now()
    if (this.#isBackoffLogged) {
      this.#tally.last = cause
      this.#count("failed")
    } else if (now >= this.#backoffLoggedAt + MINUTE) {
      this.#isBackoffLogged = true
      this.#backoffLoggedAt = now
      this.#warn(undefined, `${BACKOFF} ${explain(cause)}`, cause)
      this.#tools.alarms.set(this.#summary, now + MINUTE)
    }
  }

  backoffEnded(how: "success" | "quiet", millis: number): void {
    if (!this.#isBackoffLogged) return
    this.#isBackoffLogged = false
    this.#tally.failed = 0
    if (this.#tally.unlogged + this.#tally.pauses === 0) this.#tools.alarms.clear(this.#summary)
    const message =
      how === "success" ? "Token requests succeed again" : "The back-off has ended with nothing left to renew"
    const line = Effect.logInfo(`${message}, after ${inSeconds(millis)}.`)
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
    const { failed, last, pauses, unlogged } = this.#tally
    this.#tally = new Tally()
    const parts: Array<string> = []
    if (failed > 0) parts.push(`Token requests are still failing: ${failed} failed in the last minute.`)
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
