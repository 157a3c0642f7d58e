/**
 * The list of merchants that processes have forgotten, as it is kept in a store. It is stored as if it were a token,
 * under a key that no token has, so any store can hold it and older releases never see it. docs/fine-points.md has the format.
 */
import * as DateTime from "effect/DateTime"
import * as Duration from "effect/Duration"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import type { Entry } from "../../TokenStore.js"
import { DAY } from "../policy/lifetime.js"

/** One call of `forget`. The stamp is unique. The record that starts a list has no merchant. */
export type ForgetRecord = readonly [stamp: string, merchant: string | null]

/** The oldest record is first. A list in the store is never empty. */
export type ForgetLog = ReadonlyArray<ForgetRecord>

/** Every process reads the whole list each second, so the oldest records are dropped past either of these limits. */
export const MOST_RECORDS = 1000
const MOST_CHARACTERS = 64_000
const LIFETIME = 30 * DAY

const Content = Schema.parseJson(
  Schema.Struct({ forgotten: Schema.Array(Schema.Tuple(Schema.String, Schema.NullOr(Schema.String))) })
)
const decode = Schema.decodeOption(Content)

export const forgetLogKey = (poolName: string): string => `forgotten ${poolName}`

/** Returns the list in an entry's value, or `undefined` if it cannot be read. */
export const parseLog = (text: string): ForgetLog | undefined => {
  const log = Option.getOrUndefined(decode(text))?.forgotten
  return log?.length === 0 ? undefined : log
}

export const toEntry = (log: ForgetLog, wall: number): Entry => ({
  token: {
    value: Redacted.make(JSON.stringify({ forgotten: log })),
    issuedAt: DateTime.unsafeMake(wall),
    expiresAt: DateTime.unsafeMake(wall + LIFETIME)
  },
  timeToLive: Duration.millis(LIFETIME)
})

/** Returns the list with the records added, and without the oldest ones if it has become too long. */
export const append = (log: ForgetLog, records: ForgetLog): ForgetLog => {
  const all = [...log, ...records].slice(-MOST_RECORDS)
  let characters = all.reduce((sum, record) => sum + sizeOf(record), 0)
  let first = 0
  while (characters > MOST_CHARACTERS && first < all.length - 1) characters -= sizeOf(all[first++])
  return all.slice(first)
}

const sizeOf = (record: ForgetRecord | undefined): number => (record?.[0].length ?? 0) + (record?.[1]?.length ?? 0)

/** What a process knows about its own reading of the list. */
export interface Position {
  /** The stamp of the last record that it has seen, if it has seen a list at all. */
  readonly stamp: string | undefined
  /** Whether it has ever tried to read the list before. Until then it holds nothing that could be out of date. */
  readonly hasTried: boolean
  /** Whether it has gone without trying for a while since it saw that record, because it was idle or frozen. */
  readonly hasBeenAway: boolean
}

/** Returns the records that a process has not seen yet, or `"unknown"` if it may have missed some that are no longer listed. */
export const unseenRecords = (log: ForgetLog, { hasBeenAway, hasTried, stamp }: Position): ForgetLog | "unknown" => {
  const index = log.findLastIndex(([listed]) => listed === stamp)
  if (index >= 0) return log.slice(index + 1)
  const isWhole = log[0]?.[1] === null
  if (hasTried && !isWhole) return "unknown"
  // The store has lost the old list. A process that kept reading missed at most the last moments, and writers repeat those.
  return stamp !== undefined && hasBeenAway ? "unknown" : log
}
