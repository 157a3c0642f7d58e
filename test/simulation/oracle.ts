/**
 * The guarantees, as checks on what can be seen from outside a provider. It shares no code with the provider. Where it
 * cannot know what a provider holds, because a merchant may have been evicted, it asks for less.
 */
import assert from "node:assert/strict"
import type { History } from "./history.js"
import { type Blame, Outages, type Time } from "./outages.js"

interface Issued {
  value: string
  sent: Time
  usableFor: number
}

/** What is known about one key in one process. */
class Knowledge {
  firstRead: Time | undefined
  lastRead: Time | undefined
  requesting = false
  /** A check of the credentials is a request for the unbound token whose result is not kept. */
  mayBeCheck = false
  lastRequest: { at: Time; granted: boolean } | undefined
  waitedSinceRequest = false
  coolsDownAt = 0
  failures = 0
  /** The last token that a caller got, while it is sure that the key has been kept since. */
  held: Issued | undefined
  /** When each token was first handed out. */
  readonly handed = new Map<string, Time>()
  readonly reported = new Set<string>()
  readonly dropped = new Set<string>()
}

export class Process {
  closed = false
  pausedAt = 0
  pausedUntil = 0
  readonly outages = new Outages()
  readonly keys = new Map<string, Knowledge>()

  of(key: string) {
    return this.keys.get(key) ?? this.keys.set(key, new Knowledge()).get(key)!
  }
}

export class Oracle {
  /** No fault, jump or slowness has happened yet. */
  calm = true
  /** The sum of the set-backs that pass for jitter, and the part of it that a suspension has followed. */
  #briefSetBacks = 0
  #hidden = 0
  readonly processes: Array<Process> = []
  readonly #issued = new Map<string, Array<Issued>>()

  constructor(
    readonly history: History,
    readonly now: () => Time
  ) {}

  /** Whether the process is sure to have kept the key since its last read. */
  #keeps(process: Process, key: string) {
    const { lastRead } = process.of(key)
    const merchants = [...process.keys].filter(([name, known]) => name !== "unbound" && known.firstRead).length
    if (key === "unbound") return true
    return (
      merchants <= this.history.capacity &&
      lastRead !== undefined &&
      this.now().most - lastRead.most < this.history.idleTimeout
    )
  }

  #forgetIfUnsure(process: Process, key: string) {
    if (this.#keeps(process, key)) return
    Object.assign(process.of(key), { held: undefined, coolsDownAt: 0, failures: 0 })
  }

  /** A limit (docs/fine-points.md): a set-back of up to 50 ms can hide as much of a later suspension. */
  jumped(jump: string, millis: number) {
    if (jump === "back" && millis <= 50) this.#briefSetBacks += millis
    if (jump === "suspend") this.#hidden = this.#briefSetBacks
  }

  requested(process: Process, key: string) {
    this.#forgetIfUnsure(process, key)
    const [known, now] = [process.of(key), this.now()]
    assert(!process.closed, "9: a closed provider made a request")
    assert(!known.requesting, "1: two requests for one key")
    assert(
      [...process.keys.values()].filter((_) => _.requesting).length < this.history.concurrency,
      "the concurrency was exceeded"
    )
    assert(
      !this.calm || !this.processes.some((other) => other.of(key).requesting),
      "two processes made a request for one key"
    )
    // A request that leaves in the instant in which the refusal arrives has crossed it on the way.
    assert(now.most >= process.pausedUntil || now.most === process.pausedAt, "5: a request during a pause")
    assert(now.most >= known.coolsDownAt, "5: a request during a cool-down")
    const mayBeCheck = key === "unbound" && process.outages.mayCheck
    assert(known.lastRead !== undefined || mayBeCheck, "a request for a key that nobody asked for")
    const hasFailed = this.history.fleet === 0 && known.failures > 0
    process.outages.requested(key, now, { hasFailed, hasCaller: known.waitedSinceRequest })
    known.mayBeCheck = mayBeCheck
    if (!mayBeCheck && !known.waitedSinceRequest && known.lastRequest?.granted) {
      assert(now.most - known.lastRequest.at.most >= 1000, "2: two scheduled renewals in a second")
      const idle = now.real - known.lastRead.real
      assert(
        key === "unbound" || !this.calm || idle < this.history.idleTimeout + 5000,
        "8: an idle merchant was renewed"
      )
    }
    Object.assign(known, { requesting: true, waitedSinceRequest: false, lastRequest: { at: now, granted: false } })
  }

  granted(process: Process, key: string, value: string, lifetime: number) {
    const known = process.of(key)
    const issued = { value, sent: known.lastRequest!.at, usableFor: lifetime - Math.min(30_000, lifetime / 10) }
    this.#issued.set(key, [...(this.#issued.get(key) ?? []), issued])
    known.lastRequest!.granted = !known.mayBeCheck && this.now().most - issued.sent.most < issued.usableFor
    known.failures = 0
  }

  /** A request has left the wire. It has no blame if it was given up before its answer. */
  ended(process: Process, key: string, blame: Blame | undefined) {
    const known = process.of(key)
    known.requesting = false
    // A token that is dead on arrival counts as no answer.
    const isLate = blame === "none" && !this.#isUsable(this.#issued.get(key)!.at(-1)!)
    const mayHaveHadToken = key === "unbound" || this.#issued.has(key)
    // A process also hears of a key's failure from the one that held its lease.
    const hasFailedElsewhere =
      this.history.fleet > 0 && this.processes.some(({ outages }) => outages.everFailed.has(key))
    process.outages.ended(key, isLate ? "vendor" : blame, { mayHaveHadToken, hasFailedElsewhere }, this.now())
  }

  #isUsable({ sent, usableFor }: Issued) {
    return this.now().most - sent.most < usableFor
  }

  /** `culprit` is the key whose request got the error. */
  failedWith(process: Process, key: string, culprit: string) {
    const speaksForAll = this.processes.some(({ outages }) => outages.spokeForAll.has(culprit))
    const hasBackedOff = (this.history.fleet > 0 ? this.processes : [process]).some(({ outages }) => outages.begun > 0)
    assert(culprit === key || (speaksForAll && hasBackedOff), "7: failed by another key's refusal")
    // There are too few merchants here to put an outage beyond doubt. Only the unbound token can.
    const isHealthy = !this.processes.some(({ outages }) => outages.everFailed.has(key))
    const isBeyondDoubt = process.outages.everFailed.has("unbound")
    assert(culprit === key || !isHealthy || isBeyondDoubt, "7: a healthy merchant failed because of others")
  }

  /** A failure that is not retried. */
  failedForGood(process: Process, key: string, pause: number) {
    const known = process.of(key)
    if (pause > 0 && this.now().most >= process.pausedUntil) process.pausedAt = this.now().most
    if (pause > 0) process.pausedUntil = Math.max(process.pausedUntil, this.now().most + pause)
    if (known.mayBeCheck) return
    // A token from the store ends a run of failures unseen.
    known.failures = this.history.fleet > 0 ? 1 : known.failures + 1
    known.coolsDownAt = this.now().most + Math.min(1000 * 2 ** (known.failures - 1), 60_000)
    this.#forgetIfUnsure(process, key)
  }

  /** Returns the reason why this read must be answered at once, with a token, if there is one. */
  reading(process: Process, key: string): string | undefined {
    const known = process.of(key)
    known.firstRead ??= this.now()
    this.#forgetIfUnsure(process, key)
    known.lastRead = this.now()
    if (process.closed || known.held === undefined) return undefined
    // It holds that token, or one that was asked for no earlier.
    const newer = this.#issued.get(key)!.filter(({ sent }) => sent.real >= known.held!.sent.real)
    if (newer.some(({ value }) => known.reported.has(value))) return undefined
    if (newer.every(({ sent, usableFor }) => this.now().most - sent.most + 500 < usableFor))
      return "4, 6: a usable token was in hand"
    return this.calm && this.history.refresh !== "once" ? "2: a caller waited twice" : undefined
  }

  waiting(process: Process, key: string) {
    process.of(key).waitedSinceRequest = true
  }

  received(process: Process, key: string, value: string) {
    const [known, now] = [process.of(key), this.now()]
    const issued = this.#issued.get(key)?.find((token) => token.value === value)
    assert(issued !== undefined, "7: a token of another key")
    assert(now.real - issued.sent.real - this.#hidden < issued.usableFor, "3: a dead token")
    this.#forgetIfUnsure(process, key)
    assert(!known.dropped.has(value), "6: a refused token came back")
    if (!known.handed.has(value)) known.handed.set(value, now)
    if (this.#keeps(process, key)) known.held = issued
  }

  invalidated(process: Process, key: string, value: string) {
    const known = process.of(key)
    const mayBeReplacement = [...known.reported].some((other) => other !== value)
    if (!mayBeReplacement || this.now().real - known.handed.get(value)!.real >= 10_000) known.dropped.add(value)
    known.reported.add(value)
  }
}
