/** Plays one history against real providers, on a clock that it drives, and reports all that it sees to the oracle. */
import assert from "node:assert/strict"
import { type AccessToken, TokenError, TokenProvider, TokenSource, TokenStore } from "@effect-mobilepay/core"
import {
  Cause,
  Context,
  Duration,
  Effect,
  Exit,
  Fiber,
  Layer,
  Metric,
  Option,
  Random,
  Redacted,
  Schedule,
  Scope
} from "effect"
import { gaugeReader, type Line, withLabel, withLogger } from "../support/major.js"
import { EVERYBODY, LONGEST_UNSAID_PAUSE, PASSING, REFUSAL } from "./excuses.js"
import { crowd, type History, keys, type Step } from "./history.js"
import { Oracle, Process } from "./oracle.js"
import { Stage } from "./stage.js"

const Caller = Context.GenericTag<string>("Caller")
const keysHeld = Metric.gauge("mobilepay_token_keys", { description: "Merchants in the cache, plus the general token" })
const backoff = Metric.gauge("mobilepay_token_backoff", {
  description: "Providers that are backing off from the vendor"
})
const gauges = ["0", "1", "2"].map((slot) => ({
  keysHeld: gaugeReader(keysHeld, "slot", slot),
  backoff: gaugeReader(backoff, "slot", slot)
}))
const schedules = {
  default: undefined,
  spaced: Schedule.spaced("40 seconds"),
  once: Schedule.addDelay(Schedule.once, () => 500)
}

const REFUSALS = new Set(["Unauthorized", "InvalidVat"])

interface Member {
  process: Process
  provider: TokenProvider.TokenProvider
  scope: Scope.CloseableScope
  tokens: Array<{ key: string; token: AccessToken.AccessToken }>
}

export class World extends Stage<Step, Member> {
  readonly oracle: Oracle
  readonly callers: Array<{ member: Member; fiber: Fiber.RuntimeFiber<unknown, unknown>; interrupted: boolean }> = []
  readonly answers = new Map<string, string>()
  latency = 0
  lifetime: number
  shortestLifetime: number
  jumpedAhead = 0
  unseenJump: string | undefined
  issued = 0
  backoffs = 0

  constructor(readonly history: History) {
    super()
    this.lifetime = this.shortestLifetime = history.lifetime
    this.oracle = new Oracle(history, () => ({ real: this.clock.elapsed, most: this.clock.elapsed + this.jumpedAhead }))
  }

  override async pass(millis: number) {
    await super.pass(millis)
    this.members.forEach(({ process }, slot) => {
      assert(gauges[slot].keysHeld() <= (process.closed ? 0 : this.history.capacity + 1), "8: too many keys")
      assert([0, process.closed ? 0 : 1].includes(gauges[slot].backoff()), "11: the back-off gauge is out of range")
    })
    assert(
      this.callers.every(({ fiber, member }) => !member.process.closed || fiber.unsafePoll()),
      "9: a caller outlived its provider"
    )
  }

  async take(step: Step) {
    const slot = "process" in step ? step.process % this.members.length : 0
    const member = this.members[slot]
    switch (step.type) {
      case "read":
        return void this.read(member, step.key)
      case "pass":
        // Long stretches of short lifetimes or of probing add time and nothing new.
        return this.pass(Math.min(step.millis, 4 * this.shortestLifetime, this.isBusy() ? 130_000 : Infinity))
      case "invalidate": {
        const { key, token } = member.tokens.at(-1 - step.back) ?? {}
        if (key === undefined || token === undefined) return
        this.oracle.invalidated(member.process, key, Redacted.value(token.value))
        return void this.fork(member.provider.invalidate(token))
      }
      case "interrupt": {
        const caller = this.callers.at(-1 - step.back)
        if (caller !== undefined) caller.interrupted = true
        return caller?.fiber.unsafeInterruptAsFork(caller.fiber.id())
      }
      case "crowd":
        // So many at once may queue for longer than a calm history allows for.
        this.oracle.calm = false
        return crowd.slice(step.from, step.from + step.size).forEach((key) => this.read(member, key))
      case "close":
        return this.close(member)
      case "restart":
        this.close(member)
        await this.pass(0)
        return this.start(slot)
      case "latency":
        this.oracle.calm &&= step.millis <= 500
        return void (this.latency = step.millis)
      default:
        this.oracle.calm = false
        return this.disturb(step)
    }
  }

  noteFaults() {
    const { excuses } = this.oracle
    const now = this.clock.elapsed
    for (const [key, answer] of this.answers) {
      if (answer !== "grant") excuses.add(key, now + (REFUSALS.has(answer) ? REFUSAL : PASSING))
    }
    // What holds places for long is a load that the vendor cannot bear, and may cost anybody a turn.
    const isSlow = this.latency > 500 || [...this.answers.values()].includes("hang")
    if (isSlow || this.lifetime <= 2000) excuses.add(EVERYBODY, now + PASSING)
  }

  isBusy() {
    const failing = [...this.answers.values()].some((answer) => answer !== "grant")
    return failing || this.storeHealth !== "up" || this.history.refresh === "spaced"
  }

  disturb(step: Step) {
    if (step.type === "answer")
      for (const key of step.key ? [step.key] : [...keys, ...crowd]) this.answers.set(key, step.answer)
    if (step.type === "lifetime") this.shortestLifetime = Math.min(this.shortestLifetime, (this.lifetime = step.millis))
    if (step.type === "store") this.setStore(step.health)
    if (step.type !== "clock") return
    // No process can notice a suspension that a set-back hides, so each looks at its clocks between the two.
    if (step.jump !== "freeze") {
      if (this.unseenJump !== undefined && this.unseenJump !== step.jump) {
        for (const { provider } of this.members) Effect.runSyncExit(provider.tokenFor(""))
      }
      this.unseenJump = step.jump
    }
    if (step.jump === "freeze" || step.jump === "suspend") this.clock[step.jump](step.millis)
    else this.clock.wall += step.jump === "back" ? -step.millis : step.millis
    // A request that was out meanwhile may time out, when the process has got going again.
    this.oracle.excuses.add(EVERYBODY, this.clock.elapsed + 2 * PASSING)
    this.oracle.jumped(step.jump, step.millis)
    if (step.jump === "forward") this.jumpedAhead += step.millis
  }

  /** Once everything works again, every caller is answered and every key gets a token. */
  async recover() {
    this.answers.clear()
    this.setStore("up")
    this.latency = 0
    this.lifetime = 3_700_000
    await this.pass(125_000)
    assert(
      this.callers.every(({ fiber }) => fiber.unsafePoll()),
      "a caller is never answered"
    )
    const open = this.members.filter(({ process }) => !process.closed)
    const reads = open.map((member) => this.read(member, keys[this.history.seed % keys.length]))
    await this.pass(6000)
    assert(
      reads.every((fiber) => fiber.unsafePoll()?._tag === "Success"),
      "4: no token after the outage"
    )
  }

  fork<A, E>(effect: Effect.Effect<A, E>, process?: Process) {
    const onLine = ({ annotations, message }: Line) =>
      this.check(() => {
        assert(!JSON.stringify([message, annotations]).includes("secret-"), "10: a token was logged")
        if (process !== undefined) this.oracle.logged(process)
        if (String(message).includes("failing for all merchants")) this.backoffs++
      })
    return Effect.runFork(withLogger(Effect.withClock(effect, this.clock), onLine))
  }

  read(member: Member, key: string) {
    const { process, provider } = member
    const calledAt = this.clock.elapsed
    const mustBeWarm = this.oracle.reading(process, key)
    const ask: Effect.Effect<AccessToken.AccessToken, TokenError.TokenError> =
      key === "unbound" ? provider.token : provider.tokenFor(key)
    const caller = { member, fiber: Effect.runFork(Effect.provideService(ask, Caller, "caller")), interrupted: false }
    this.callers.push(caller)
    const atOnce = caller.fiber.unsafePoll() ?? null
    if (mustBeWarm !== undefined) assert.equal(atOnce?._tag, "Success", mustBeWarm)
    if (atOnce === null) this.oracle.waiting(process, key)
    caller.fiber.addObserver((exit) =>
      this.check(() => {
        if (Exit.isSuccess(exit)) {
          assert(!process.closed, "9: a token from a closed provider")
          assert.equal(
            Option.getOrElse(exit.value.merchantVat, () => "unbound"),
            key,
            "7: a token labelled with another key"
          )
          this.oracle.received(process, key, Redacted.value(exit.value.value))
          return member.tokens.push({ key, token: exit.value })
        }
        if (Cause.isInterrupted(exit.cause)) return assert(caller.interrupted, "1: a caller was interrupted by another")
        assert(!this.oracle.calm || process.closed, "a read failed with nothing wrong")
        const error = Cause.squash(exit.cause) as { description?: string }
        this.noteFaults()
        return process.closed || this.oracle.failed(key, calledAt, error, error.description)
      })
    )
    return caller.fiber
  }

  request(process: Process, key: string): Effect.Effect<TokenSource.Grant, any> {
    return Effect.withFiberRuntime((fiber) => {
      const [answer, lifetime] = [this.answers.get(key) ?? "grant", this.lifetime]
      this.check(() =>
        assert(Option.isNone(Context.getOption(fiber.currentContext, Caller)), "1: a caller's service stuck")
      )
      this.check(() => this.oracle.requested(process, key))
      const reply = Effect.suspend(() => this.reply(process, key, answer, lifetime))
      return Effect.ensuring(
        this.latency > 0 ? Effect.delay(reply, this.latency) : reply,
        Effect.sync(() => this.check(() => this.oracle.ended(process, key, answer !== "grant")))
      )
    })
  }

  reply(process: Process, key: string, answer: string, lifetime: number): Effect.Effect<TokenSource.Grant, any> {
    const pausing = (error: TokenError.Network, least: number, most: number) => {
      this.oracle.paused(process, least)
      this.oracle.excuses.add(EVERYBODY, this.clock.elapsed + most + PASSING)
      return Effect.fail(error)
    }
    switch (answer) {
      case "grant": {
        const value = `secret-${++this.issued}`
        this.oracle.granted(process, key, value, lifetime)
        return Effect.succeed({ value: Redacted.make(value), expiresIn: Duration.millis(lifetime) })
      }
      case "hang":
        return Effect.never
      case "Transport":
      case "Server":
        return new TokenError.Network({ reason: answer, description: key })
      case "RateLimited":
        return pausing(new TokenError.Network({ reason: answer }), 1000, LONGEST_UNSAID_PAUSE)
      case "Maintenance":
        return pausing(new TokenError.Network({ reason: "Server", retryAfter: Duration.seconds(90) }), 90_000, 90_000)
      case "Unauthorized":
        return new TokenError.Unauthorized({ vendorStatus: 401, description: key })
      case "InvalidVat":
        return new TokenError.InvalidVat({ input: key, reason: "Rejected", description: key })
      case "defect":
        return Effect.die({ description: key, holds: "secret-0" })
      case "interrupt":
        return Effect.interrupt
      default:
        return new TokenError.Network({ reason: answer as "BadResponse", description: key })
    }
  }

  async start(slot: number) {
    const { capacity, concurrency, fleet, idleTimeout, refresh, seed } = this.history
    const process = new Process()
    const scope = Effect.runSync(Scope.make())
    const options = { capacity, concurrency, idleTimeout, refresh: schedules[refresh] }
    const building = Layer.buildWithScope(
      fleet > 0 ? TokenProvider.layerShared(options) : TokenProvider.layer(options),
      scope
    ).pipe(
      Effect.provideService(TokenStore.TokenStore, this.connect()),
      Effect.provideService(TokenSource.TokenSource, {
        id: "simulation",
        request: this.request(process, "unbound"),
        requestFor: (vat) => this.request(process, vat)
      }),
      Effect.withRandom(Random.make(seed + slot)),
      withLabel("slot", String(slot))
    )
    const provider = Context.get(
      await Effect.runPromise(Fiber.join(this.fork(building, process))),
      TokenProvider.TokenProvider
    )
    this.oracle.processes.push(process)
    this.members[slot] = { process, provider, scope, tokens: [] }
  }

  close({ process, scope }: Member) {
    process.closed = true
    this.fork(Scope.close(scope, Exit.void))
  }
}
