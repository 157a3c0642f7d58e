import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { TokenError } from "../../TokenError.js"
import { BoundedMap } from "../boundedMap.js"
import type { Directory, Key } from "../directory.js"
import { errorIn } from "../policy/failureRecord.js"
import { makeAlarm } from "../timing/alarms.js"
import type { Tools } from "../tools.js"
import { sentences } from "./messages.js"
import { outcomeOf } from "./metrics.js"
import { type Kind, Tally } from "./tally.js"

const MINUTE = 60_000
/** This many lines a minute may be about single merchants. The rest go into one summary. */
const LINES_A_MINUTE = 10
/** A merchant is named in a warning once it has failed this many times in a row. */
const STREAK = 3
/** This many of those merchants are remembered, so that each one's recovery can be logged. */
const MOST_WARNED = 10_000
const BACKOFF =
  "Token requests are failing for all merchants that were tried. Until one succeeds, no request is retried, and renewals are sent one at a time."

/** Writes the log lines about token requests. However many merchants fail, it writes only a few lines a minute. */
export class Log {
  readonly #tools: Tools
  readonly #describe: Directory<unknown>["describe"]
  readonly #summary = makeAlarm(() => this.#sumUp())
  readonly #warned = new BoundedMap<string, true>(MOST_WARNED)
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
    if (!this.#isBackoffLogged)
      this.#aboutOne("unlogged", key, `A token could not be renewed. ${explain(cause)}`, cause)
  }

  /** Warns once about a merchant that keeps failing, and returns whether this call did. A back-off has its own lines. */
  merchantFailed(key: string, failures: number, cause: Cause.Cause<TokenError>): boolean {
    if (failures < STREAK || this.#isBackoffLogged || this.#warned.has(key)) return false
    this.#warned.set(key, true)
    const message = `Merchant ${nameOf(key)} has failed to get a token ${failures} times in a row. ${explain(cause)}`
    this.#aboutOne("streaks", key, message, cause)
    return true
  }

  merchantSucceeded(key: string): void {
    if (this.#warned.delete(key)) this.#aboutOne("recoveries", key, `Merchant ${nameOf(key)} is getting tokens again.`)
  }

  /** Logs a pause. If `key` is `undefined`, the pause applies to all merchants. */
  paused(key: Key, error: TokenError, millis: number): void {
    if (this.#isBackoffLogged) return
    const whose = key === undefined ? "Token requests" : "This merchant's token requests"
    this.#aboutOne("pauses", key, `${whose} are paused for ${inSeconds(millis)}. ${error.message}`, Cause.fail(error))
  }

  scheduleFailed(key: Key): void {
    this.#aboutOne(
      "unlogged",
      key,
      "The refresh schedule failed or hung, so the token will be renewed just before it expires."
    )
  }

  keysNotChecked(key: Key, cause: Cause.Cause<TokenError>): void {
    const message = `This merchant's keys could not be checked, so its calls use the keys that were read last. ${explain(cause)}`
    this.#aboutOne("unchecked", key, message, cause)
  }

  /** A back-off may come and go many times a minute, so its start is logged at most once a minute. */
  failedInBackoff(key: Key, cause: Cause.Cause<TokenError>): void {
    const now = this.#tools.clock.now()
    if (this.#isBackoffLogged) {
      this.#count("failed", key, cause)
    } else if (now >= this.#backoffLoggedAt + MINUTE) {
      this.#isBackoffLogged = true
      this.#backoffLoggedAt = now
      this.#write(Effect.logWarning(`${BACKOFF} ${explain(cause)}`), undefined, cause)
      this.#tools.alarms.set(this.#summary, now + MINUTE)
    }
  }

  backoffEnded(how: "success" | "quiet", millis: number): void {
    if (!this.#isBackoffLogged) return
    this.#isBackoffLogged = false
    this.#tally.drop("failed")
    if (this.#tally.isEmpty) this.#tools.alarms.clear(this.#summary)
    const message =
      how === "success" ? "Token requests succeed again" : "The back-off has ended because no more requests have failed"
    this.#write(Effect.logInfo(`${message}, after ${inSeconds(millis)}.`))
  }

  /** Logs a line about one merchant, or counts it for the summary if this minute's lines are used up. */
  #aboutOne(kind: Kind, key: Key, message: string, cause?: Cause.Cause<TokenError>): void {
    const now = this.#tools.clock.now()
    if (now >= this.#minuteEndsAt) {
      this.#minuteEndsAt = now + MINUTE
      this.#linesLeft = LINES_A_MINUTE
    }
    if (this.#linesLeft === 0) return this.#count(kind, key, cause)
    this.#linesLeft--
    this.#write(kind === "recoveries" ? Effect.logInfo(message) : Effect.logWarning(message), key, cause)
  }

  #count(kind: Kind, key: Key, cause: Cause.Cause<TokenError> | undefined): void {
    this.#tally.add(kind, key, cause)
    if (this.#summary.position < 0) this.#tools.alarms.set(this.#summary, this.#tools.clock.now() + MINUTE)
  }

  #sumUp(): void {
    const tally = this.#tally
    this.#tally = new Tally()
    if (tally.isEmpty) return
    const { counts, isGoodNews, last, merchants } = tally
    const names = merchants.length === 0 ? undefined : `Affected merchants include ${merchants.map(nameOf).join(", ")}.`
    const message = sentences(counts, last && explain(last), names)
    this.#write(isGoodNews ? Effect.logInfo(message) : Effect.logWarning(message), undefined, last)
  }

  #write(line: Effect.Effect<void>, key?: Key, cause?: Cause.Cause<TokenError>): void {
    const annotations = { ...this.#describe(key && asOneLine(key)), ...(cause && { outcome: outcomeOf(cause) }) }
    this.#tools.background.start(Effect.annotateLogs(line, annotations))
  }
}

const inSeconds = (millis: number): string => Duration.format(Duration.seconds(Math.round(millis / 1000)))

/** A defect may hold anything, so the log does not quote it. */
const explain = (cause: Cause.Cause<TokenError>): string =>
  errorIn(cause)?.message ?? "The token source has a defect, which callers will get when no usable token is left."

/** An id is the app's text. Effect's loggers would let a line break or a backslash in it forge a line or a field. */
const asOneLine = (id: string): string => id.replace(/[\\\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, escaped)

const escaped = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`

const nameOf = (id: string): string => `"${asOneLine(id).replaceAll('"', escaped)}"`
