/** The rules of the whole client's back-off, as checks on one process's requests, log and gauge. */
import assert from "node:assert/strict"

/** The time that has truly passed, and the most that a provider may believe has, since a wall clock can jump ahead. */
export interface Time {
  real: number
  most: number
}

/** Whose fault a request's result is. */
export type Blame = "none" | "vendor" | "credentials" | "merchant"

/** Requests that failed in a row: the keys that got no answer, and those that were refused. */
class Run {
  readonly unanswered = new Set<string>()
  readonly refused = new Set<string>()
  isConfirmed = false
  /** When the unbound token is sure to have counted in it. */
  beyondDoubtAt = Infinity
  beganAt = Infinity
  /** Keys whose first-ever failure this is, by requests that left after the run began. */
  readonly fresh = new Set<string>()
}

export class Outages {
  begun = 0
  /** Keys that have had an error which may concern the whole client. */
  readonly spokeForAll = new Set<string>()
  #run = new Run()
  #isOn = false
  /** The log and the gauge hear of a success a moment after the request has ended. */
  #hasSucceeded = false
  #probe: string | undefined
  #probeFailedAt = -Infinity
  #beganAt = 0
  #failedProbes = 0
  #lastWasRepeat = false
  /** A check that has its place still leaves if a success comes in the same instant. */
  #mayHaveChecked = false
  #lastSummaryAt = -Infinity
  #singleLines: Array<number> = []
  readonly everFailed = new Set<string>()
  #succeededAt = -1
  /** For each request that is out: its run, and whether it surely left after the last success and the first failure. */
  readonly #sentIn = new Map<string, { run: Run; isAlone: boolean; isLater: boolean }>()

  /** Whether the unbound token may be asked for with no caller. */
  get mayCheck() {
    return this.#isOn || this.#run.refused.size >= 10 || this.#mayHaveChecked
  }

  requested(key: string, now: Time, { hasCaller, hasFailed }: { hasCaller: boolean; hasFailed: boolean }) {
    this.#sentIn.set(key, {
      run: this.#run,
      isAlone: now.most > this.#succeededAt,
      isLater: now.most > this.#run.beganAt
    })
    if (key === "unbound") this.#mayHaveChecked = false
    // A request that had its place in the instant in which the back-off began is no probe.
    if (!this.#isOn || this.#hasSucceeded || now.most === this.#beganAt) return
    // While the alarm may be false, a healthy merchant's caller is tried as usual.
    if (hasCaller && !hasFailed && now.most <= this.#run.beyondDoubtAt) return
    assert(this.#probe === undefined, "5: two probes at once")
    // A merchant that has failed before does not hold up those that have not.
    const interval = this.#lastWasRepeat && !hasFailed ? 0 : Math.min(1000 * 2 ** (this.#failedProbes - 1), 10_000)
    assert(now.most - this.#probeFailedAt >= interval, "5: a probe came too soon")
    this.#probe = key
    // The bound on an outage's requests: two for each 10 seconds, beyond those of the first, shorter intervals.
    assert(this.#failedProbes <= 8 + (now.most - this.#beganAt) / 5000, "5: too many requests during an outage")
  }

  ended(
    key: string,
    blame: Blame | undefined,
    { hasFailedElsewhere, mayHaveHadToken }: Record<string, boolean>,
    now: Time
  ) {
    const [run, wasProbe] = [this.#run, this.#probe === key]
    const { isAlone = false, isLater = false, run: sentIn } = this.#sentIn.get(key) ?? {}
    this.#sentIn.delete(key)
    if (wasProbe) this.#probe = undefined
    if (blame === "none") {
      this.#mayHaveChecked ||= this.mayCheck
      this.#run = new Run()
      this.#succeededAt = now.most
      this.#hasSucceeded = this.#isOn
      return
    }
    const isFirstFailure = !this.everFailed.has(key)
    this.everFailed.add(key)
    if (blame === "merchant") return
    const isSureToCount = blame !== undefined && isFirstFailure && isAlone && sentIn === run
    if (key === "unbound" && isSureToCount) run.beyondDoubtAt = now.most
    if (blame !== "credentials" || mayHaveHadToken) this.spokeForAll.add(key)
    if (blame === "credentials") {
      run.refused.add(key)
      run.isConfirmed ||= mayHaveHadToken
    } else {
      run.unanswered.add(key)
      run.isConfirmed ||= key === "unbound"
      // A key that fails while another succeeds has troubles of its own.
      if (blame === "vendor" && isSureToCount) {
        run.beganAt = Math.min(run.beganAt, now.most)
        if (isLater) run.fresh.add(key)
      }
    }
    // One that was given up may have been lost with the process's timers, which is nobody's failure.
    if (!wasProbe || blame === undefined) return
    this.#failedProbes++
    this.#probeFailedAt = now.most
    this.#lastWasRepeat = !isFirstFailure || hasFailedElsewhere
  }

  /** With no store, a caller waits during a back-off only for its own key's request, or if its merchant is healthy. */
  waiting({ failures, requesting }: { failures: number; requesting: boolean }) {
    assert(
      this.#probe === undefined || this.#hasSucceeded || requesting || failures === 0,
      "5: a failing merchant's caller waited during a back-off"
    )
  }

  logged(message: string, now: Time) {
    if (message.includes("failing for all merchants")) return this.#begin(now)
    if (message.includes("succeed again")) {
      assert(this.#isOn, "an outage ended that had not begun")
      return void (this.#isOn = this.#hasSucceeded = false)
    }
    if (message.includes("in the last minute")) {
      assert(now.most - this.#lastSummaryAt >= 59_900, "two summaries in a minute")
      return void (this.#lastSummaryAt = now.most)
    }
    if (!message.includes("could not be renewed")) return
    assert(!this.#isOn, "a merchant was logged by itself during an outage")
    // Any 60 seconds overlap two of the provider's minutes, but its minutes may be shortened by a jump that it missed.
    this.#singleLines = [...this.#singleLines.filter((at) => now.most - at < 59_000), now.most]
    assert(this.#singleLines.length <= 20, "too many lines in a minute")
  }

  #begin(now: Time) {
    const { isConfirmed, refused, unanswered } = this.#run
    assert(!this.#isOn, "an outage began twice")
    // A request that is given up is heard of here a moment after the provider has counted it.
    const hanging = this.#sentIn.size
    assert(
      unanswered.size + hanging >= 5 || (refused.size >= 10 && (isConfirmed || this.#sentIn.has("unbound"))),
      "7: a back-off began with too little cause"
    )
    this.begun++
    this.#isOn = true
    this.#beganAt = now.most
    this.#probe = undefined
    this.#probeFailedAt = -Infinity
    this.#failedProbes = 0
  }

  /** Called when all is at rest. */
  observed(gauge: number) {
    assert.equal(gauge, Number(this.#isOn), "the gauge and the log disagree about the back-off")
    assert(!this.#hasSucceeded, "5: a success did not end the back-off")
    assert(this.#isOn || this.#run.fresh.size < 5, "5: five merchants failed in a row, and no back-off began")
  }
}
