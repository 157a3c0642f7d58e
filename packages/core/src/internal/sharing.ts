/** Wraps how a token is obtained, so that the processes of a fleet make one request between them. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import type { TokenError } from "../TokenError.js"
import type { TokenStore, Unavailable } from "../TokenStore.js"
import type { Key } from "./entry.js"
import type { Environment } from "./environment.js"
import { Refusals } from "./refusals.js"
import { adopt, type Moment, toEntry } from "./storedToken.js"
import { StoreGuard } from "./storeGuard.js"
import type { Held, Supplied, Supplier } from "./supplier.js"

const LEASE = Duration.seconds(5)
const EXTEND_EVERY = Duration.millis(1500)
/** What looking up and saving may cost a caller together. A slower save goes on in the background. */
const STORE_BUDGET = 450
const FIRST_POLL = 20
const LAST_POLL = 200

/** One process's attempt at one token. */
interface Claim {
  readonly key: Key
  readonly name: string
  readonly owner: string
  /** Whether the store may have given us the lease. A request that timed out can still take effect. */
  mayHold: boolean
}

export const sharedSupplier = (store: TokenStore, direct: Supplier, environment: Environment): Supplier => {
  const { clock, fork, settings, source } = environment
  const guard = new StoreGuard(store, fork)
  const refusals = new Refusals()
  const nameOf = (key: Key): string => `${key ?? "unbound"} ${source.id}`
  const moment = (): Moment => ({ now: clock.now(), wall: clock.wall() })
  // Long enough for one holder to die or to use up its attempts, but not for a whole fleet to fail in turn.
  const patience = Duration.toMillis(LEASE) + 3 * settings.timeout

  const obtain = (key: Key, held: Held | undefined): Effect.Effect<Supplied, TokenError> =>
    Effect.suspend(() => {
      const claim: Claim = { key, name: nameOf(key), owner: crypto.randomUUID(), mayHold: false }
      // An endpoint that gives a refused token again vouches for it.
      const request = Effect.tap(direct.obtain(key, held), ({ value }) => refusals.delete(key, value))
      return Effect.onInterrupt(negotiate(claim, held, request), () => abandon(claim))
    })

  const negotiate = (
    claim: Claim,
    held: Held | undefined,
    request: Effect.Effect<Supplied, TokenError>
  ): Effect.Effect<Supplied, TokenError> =>
    Effect.gen(function* () {
      const giveUpAt = clock.now() + patience
      for (let poll = FIRST_POLL; !guard.isDown && clock.now() < giveUpAt; poll = Math.min(2 * poll, LAST_POLL)) {
        const began = clock.now()
        const found = Option.getOrUndefined(yield* guard.run(claim.name, () => findOrLease(claim, held)))
        if (found === "leased") return yield* requestForAll(claim, request, STORE_BUDGET - (clock.now() - began))
        if (found === "taken") {
          yield* Effect.sleep(poll)
          continue
        }
        if (claim.mayHold) fork(release(claim))
        // The look-up ran in another fiber, and a refusal may have come since.
        if (found !== undefined && !refusals.has(claim.key, found.value)) return found
      }
      return yield* request
    })

  const findOrLease = (
    claim: Claim,
    held: Held | undefined
  ): Effect.Effect<Supplied | "leased" | "taken", Unavailable> =>
    Effect.gen(function* () {
      const found = yield* find(claim, held)
      if (found !== undefined) return found
      claim.mayHold = true
      claim.mayHold = yield* store.acquire(claim.name, claim.owner, LEASE)
      // The last holder may have saved its token and left since the first look.
      return claim.mayHold ? ((yield* find(claim, held)) ?? "leased") : "taken"
    })

  const find = ({ key, name }: Claim, held: Held | undefined): Effect.Effect<Supplied | undefined, Unavailable> =>
    Effect.suspend(() => {
      const askedAt = clock.now()
      return Effect.map(store.get(name), (entry) =>
        Option.isSome(entry) && !refusals.has(key, entry.value.token.value)
          ? adopt(entry.value, held, askedAt, moment())
          : undefined
      )
    })

  /** Callers wait for the save if it is quick, so that a process which exits at once has still shared its token. */
  const requestForAll = (
    claim: Claim,
    request: Effect.Effect<Supplied, TokenError>,
    millisLeft: number
  ): Effect.Effect<Supplied, TokenError> =>
    Effect.gen(function* () {
      const extend = guard.run(claim.name, () => store.acquire(claim.name, claim.owner, LEASE))
      const keeper = yield* Effect.fork(Effect.forever(Effect.delay(extend, EXTEND_EVERY)))
      const exit = yield* Effect.exit(request)
      yield* Fiber.interrupt(keeper)
      const save = Effect.flatMap(exit, (token) =>
        guard.run(claim.name, () => store.set(claim.name, toEntry(token, moment())))
      )
      const finishing = fork(
        Effect.onInterrupt(Effect.zipRight(Effect.exit(save), release(claim)), () => abandon(claim))
      )
      if (!guard.isDown) yield* Effect.timeoutOption(Fiber.await(finishing), Math.max(millisLeft, 0))
      return yield* exit
    })

  /** Tried during an outage too: a store that was only frozen does its work in order when it wakes. */
  const release = ({ mayHold, name, owner }: Claim): Effect.Effect<unknown> =>
    mayHold ? guard.run(name, () => store.release(name, owner)) : Effect.void

  /** When the provider closes, the others should not have to wait out its lease. */
  const abandon = (claim: Claim): Effect.Effect<unknown> => (guard.isDown ? Effect.void : release(claim))

  const discard: Supplier["discard"] = (key, { value }) => {
    if (refusals.has(key, value)) return Effect.void
    refusals.add(key, value)
    // So that a process which starts now does not take up the refused token.
    return guard.isDown ? Effect.void : Effect.asVoid(guard.run(nameOf(key), () => store.remove(nameOf(key), value)))
  }

  return { obtain, discard }
}
