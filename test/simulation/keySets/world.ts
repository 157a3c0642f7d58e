/** Plays one history against real pools, with a vault and a vendor, and reports all that it sees to the oracle. */
import assert from "node:assert/strict"
import { TokenError, TokenPool, type TokenSource } from "@effect-mobilepay/core"
import { Cause, Duration, Effect, Exit, Fiber, Option, Random, Redacted, Scope } from "effect"
import { withLogger } from "../../support/major.js"
import { EVERYBODY, LONGEST_UNSAID_PAUSE, PASSING, REFUSAL } from "../excuses.js"
import { Stage } from "../stage.js"
import { clients, crowd, type History, ids, type Step } from "./history.js"
import { type Keys, Oracle, Process } from "./oracle.js"

interface Member {
  process: Process
  pool: TokenPool.TokenPool<Keys>
  scope: Scope.CloseableScope
  tokens: Array<{ id: string; held: TokenPool.Held<Keys> }>
}

const pauses: Record<string, number> = { RateLimited: 1000, Quota: 90_000, Maintenance: 20_000 }
const clientOf = (keys: Keys) => keys.split(":")[0]

export class World extends Stage<Step, Member> {
  readonly oracle: Oracle
  readonly callers: Array<{ fiber: Fiber.RuntimeFiber<unknown, unknown>; interrupted: boolean }> = []
  readonly lines: Array<string> = []
  /** The keys that the vendor accepts, by client; and those that the vault has, by id. */
  readonly accepted = new Map([...clients, ...crowd].map((client) => [client, `${client}:0`]))
  readonly vault = new Map([...this.accepted, ["twin", "a:0"], ["thief", "a:made up"]])
  readonly answers = new Map<string, string>()
  readonly moods = new Map<string, string>()
  latency = 0
  issued = 0
  rotations = 0

  constructor(readonly history: History) {
    super()
    this.oracle = new Oracle(history, () => this.clock.elapsed)
  }

  async take(step: Step) {
    const slot = "process" in step ? step.process % this.members.length : 0
    const member = this.members[slot]
    switch (step.type) {
      case "read":
        return void this.read(member, step.id)
      case "crowd":
        return crowd.forEach((id) => this.read(member, id))
      case "pass":
        return this.pass(Math.min(step.millis, 130_000))
      case "invalidate": {
        const token = member.tokens.at(-1 - step.back)
        if (token) this.fork(member.pool.invalidate(token.id, token.held))
        return undefined
      }
      case "interrupt": {
        const caller = this.callers.at(-1 - step.back)
        if (caller !== undefined) caller.interrupted = true
        return caller?.fiber.unsafeInterruptAsFork(caller.fiber.id())
      }
      case "forget":
        return this.forget(member, step.id)
      case "move": {
        // Every process has the merchant, which then gets other keys. No process is told.
        for (const each of this.members) this.read(each, step.id)
        await this.pass(600)
        this.disturb({ ...step, type: "enter" })
        await this.pass(step.millis)
        return this.members.forEach((each) => this.read(each, step.id))
      }
      case "restart":
        this.close(member)
        await this.pass(0)
        return this.start(slot)
      default:
        return this.disturb(step)
    }
  }

  forget({ pool, process }: Member, id: string) {
    this.oracle.forgot(process, id)
    this.fork(pool.forget(id))
  }

  noteFaults() {
    const { excuses } = this.oracle
    const soon = this.clock.elapsed + PASSING
    for (const keys of this.vault.values()) {
      if ((this.answers.get(clientOf(keys)) ?? "grant") !== "grant") excuses.add(keys, soon)
    }
    for (const [id, mood] of this.moods) if (mood === "fails") excuses.add(`id ${id}`, soon)
    // What holds places for long is a load that cannot be borne, and may cost anybody a turn.
    const troubles = new Set([...this.answers.values(), ...this.moods.values()])
    const isSlow = this.latency > 500 || ["hang", "hangs", "slow"].some((trouble) => troubles.has(trouble))
    if (isSlow) excuses.add(EVERYBODY, soon)
    if ([...this.moods.values()].some((mood) => mood !== "quick")) this.oracle.vaultIsInTrouble()
  }

  disturb(step: Step) {
    const named = (whom: string) => ({ all: [...ids, ...crowd], crowd })[whom] ?? [whom]
    if (step.type === "rotate") {
      this.accepted.set(step.client, `${step.client}:${++this.rotations}`)
      if (step.tells) this.vault.set(step.client, this.accepted.get(step.client)!)
    }
    if (step.type === "enter") {
      this.oracle.keysChanged(step.id)
      if (step.secret === "none") this.vault.delete(step.id)
      else this.vault.set(step.id, step.secret === "right" ? this.accepted.get(step.client)! : `${step.client}:made up`)
    }
    if (step.type === "answer") for (const client of named(step.whom)) this.answers.set(client, step.answer)
    if (step.type === "vault") for (const id of named(step.whom)) this.moods.set(id, step.mood)
    if (step.type === "latency") this.latency = step.millis
    if (step.type === "store") this.setStore(step.health)
    const isSlow = this.latency > 500 || (step.type === "answer" && step.answer === "hang")
    if (isSlow || step.type === "store") this.oracle.isFleetSound = false
  }

  /** Once everything works again, every caller is answered, and every merchant with the right keys gets a token. */
  async recover() {
    this.answers.clear()
    this.moods.clear()
    this.setStore("up")
    this.latency = 0
    for (const client of clients) this.vault.set(client, this.accepted.get(client)!)
    await this.pass(125_000)
    assert(
      this.callers.every(({ fiber }) => fiber.unsafePoll()),
      "a caller is never answered"
    )
    const reads = this.members.map((member) => this.read(member, clients[this.history.seed % clients.length]))
    await this.pass(6000)
    assert(
      reads.every((fiber) => fiber.unsafePoll()?._tag === "Success"),
      "4: no token after the outage"
    )
  }

  fork<A, E>(effect: Effect.Effect<A, E>) {
    return Effect.runFork(
      withLogger(Effect.withClock(effect, this.clock), ({ annotations, message }) => {
        this.lines.push(String(message))
        this.check(() => assert(!JSON.stringify([message, annotations]).includes("secret-"), "10: a secret was logged"))
      })
    )
  }

  read({ pool, process, tokens }: Member, id: string) {
    const calledAt = this.clock.elapsed
    this.noteFaults()
    const caller = { fiber: Effect.runFork(pool.get(id)), interrupted: false }
    this.callers.push(caller)
    caller.fiber.addObserver((exit) =>
      this.check(() => {
        if (Exit.isFailure(exit)) {
          if (Cause.isInterrupted(exit.cause))
            return assert(caller.interrupted, "1: a caller was interrupted by another")
          const error = Cause.squash(exit.cause) as { description?: string }
          this.noteFaults()
          return process.closed || this.oracle.failed(process, id, calledAt, error, error.description)
        }
        if (Option.isNone(exit.value)) return this.oracle.unknown(process, id, calledAt)
        const held = exit.value.value
        this.oracle.received(process, id, calledAt, Redacted.value(held.token.value), held.details)
        return tokens.push({ id, held })
      })
    )
    return caller.fiber
  }

  lookUp(process: Process, id: string) {
    return Effect.suspend(() => {
      const keys = this.vault.get(id)
      const mood = this.moods.get(id) ?? "quick"
      this.check(() => this.oracle.lookUpBegan(process, id, keys))
      const wait = {
        slow: Effect.sleep(1500),
        hangs: Effect.never,
        fails: Effect.fail(new TokenError.Network({ reason: "SecretUnavailable" }))
      }[mood]
      const member = Option.map(Option.fromNullable(keys), (details) => ({
        details,
        source: this.sourceOf(process, id, details)
      }))
      return Effect.ensuring(
        Effect.as((wait ?? Effect.void) as Effect.Effect<void, TokenError.Network>, member),
        Effect.sync(() => this.check(() => this.oracle.lookUpEnded(process, id, mood === "fails" || mood === "hangs")))
      )
    })
  }

  sourceOf(process: Process, id: string, keys: Keys): TokenSource.TokenSource {
    const request = Effect.suspend(() => {
      const sentAt = this.clock.elapsed
      const answer = this.answers.get(clientOf(keys)) ?? "grant"
      const isGranted = answer === "grant" && this.accepted.get(clientOf(keys)) === keys
      this.check(() => this.oracle.requested(process, keys))
      const reply = Effect.suspend(() => (isGranted ? this.grant(keys, sentAt) : this.refuse(keys, answer)))
      return Effect.ensuring(
        this.latency > 0 ? Effect.delay(reply, this.latency) : reply,
        Effect.sync(() => this.check(() => this.oracle.requestEnded(process, id, keys, !isGranted)))
      )
    })
    const binding = { digest: Redacted.make(`secret-${keys}`), use: <A>(effect: A) => effect }
    return { id: clientOf(keys), request, binding: Effect.succeed(binding) }
  }

  grant(keys: Keys, sentAt: number): Effect.Effect<TokenSource.Grant, any> {
    const value = `secret-${++this.issued}`
    this.oracle.granted(keys, value, sentAt)
    return Effect.succeed({ value: Redacted.make(value), expiresIn: Duration.millis(this.history.lifetime) })
  }

  refuse(keys: Keys, answer: string): Effect.Effect<TokenSource.Grant, any> {
    const about = { description: keys }
    if (answer === "hang") return Effect.never
    if (answer === "Server") return new TokenError.Network({ reason: "Server", ...about })
    if (answer === "defect") return Effect.die({ ...about, holds: "secret-0" })
    if (answer === "grant") {
      this.oracle.excuses.add(keys, this.clock.elapsed + REFUSAL)
      return new TokenError.Unauthorized({ vendorStatus: 401, ...about })
    }
    const longest = answer === "RateLimited" ? LONGEST_UNSAID_PAUSE : pauses[answer]
    this.oracle.excuses.add(keys, this.clock.elapsed + longest + PASSING)
    this.oracle.paused(keys, pauses[answer])
    if (answer === "RateLimited") return new TokenError.Network({ reason: "RateLimited", ...about })
    const reason = answer === "Quota" ? "RateLimited" : "Server"
    return new TokenError.Network({ reason, retryAfter: Duration.millis(pauses[answer]), ...about })
  }

  async start(slot: number) {
    const { capacity, concurrency, fleet, lookUpConcurrency, seed } = this.history
    const process = new Process()
    const scope = Effect.runSync(Scope.make())
    const building = TokenPool.make({
      name: "simulation",
      lookUp: (id) => this.lookUp(process, id),
      store: fleet > 0 ? this.connect() : undefined,
      capacity,
      concurrency,
      lookUpConcurrency
    }).pipe(Scope.extend(scope), Effect.withRandom(Random.make(seed + slot)))
    const pool = await Effect.runPromise(Fiber.join(this.fork(building)))
    this.members[slot] = { process, pool, scope, tokens: [] }
  }

  close({ process, scope }: Member) {
    process.closed = true
    this.fork(Scope.close(scope, Exit.void))
  }
}
