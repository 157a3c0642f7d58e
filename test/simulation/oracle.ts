/**
 * The guarantees, as checks on what can be seen from outside a provider. It shares no code with the provider. Where it
 * cannot know what a provider holds, because a merchant may have been evicted, it asks for less.
 */
import assert from "node:assert/strict"
import { Excuses, Flood } from "./excuses.js"
import type { History } from "./history.js"

/** The time that has truly passed, and the most that a provider may believe has, since a wall clock can jump ahead. */
export interface Time {
  real: number
  most: number
}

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
  lastRequest: { at: Time; granted: boolean } | undefined
  waitedSinceRequest = false
  readonly flood = new Flood()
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
  /** When each line was logged, in the last minute. */
  lines: Array<number> = []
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
  readonly excuses = new Excuses()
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
    if (!this.#keeps(process, key)) process.of(key).held = undefined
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
    assert(known.lastRead !== undefined, "a request for a key that nobody asked for")
    if (!known.waitedSinceRequest && known.lastRequest?.granted) {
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
    known.lastRequest!.granted = this.now().most - issued.sent.most < issued.usableFor
    known.flood.reset()
  }

  /** A request has left the wire. */
  ended(process: Process, key: string, hasFailed: boolean) {
    const known = process.of(key)
    known.requesting = false
    if (hasFailed) known.flood.failedAt(this.now().most)
  }

  /** `about` is the key whose request got the error. A pause and a time-out are about none. */
  failed(key: string, calledAt: number, error: unknown, about: string | undefined) {
    assert(about === undefined || about === key, "7: failed with another merchant's error")
    this.excuses.check([key], calledAt, error)
  }

  /** The vendor has asked for a pause. */
  paused(process: Process, millis: number) {
    if (this.now().most >= process.pausedUntil) process.pausedAt = this.now().most
    process.pausedUntil = Math.max(process.pausedUntil, this.now().most + millis)
  }

  logged(process: Process) {
    process.lines = [...process.lines.filter((at) => this.now().most - at < 60_000), this.now().most]
    assert(process.lines.length <= 40, "11: over 40 lines were logged in a minute")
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
    known.flood.reset()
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
