/** The callers' side of the provider: reading and invalidating. */
import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import type { AccessToken } from "../AccessToken.js"
import * as MerchantVat from "../MerchantVat.js"
import { Network, type TokenError } from "../TokenError.js"
import type { Options, TokenProvider } from "../TokenProvider.js"
import type { TokenSource } from "../TokenSource.js"
import { inOwnContext } from "./asyncContext.js"
import { Dispatcher } from "./dispatcher.js"
import { Entries } from "./entries.js"
import { type Entry, type Key, REFUSED } from "./entry.js"
import { type Environment, makeEnvironment } from "./environment.js"
import { makeRenewal } from "./renewal.js"
import { sameSecret } from "./sameSecret.js"
import { directSupplier, type Supplier, unsupported } from "./supplier.js"

export const makeProvider = (
  options: Options,
  wrap: (direct: Supplier, environment: Environment) => Supplier
): Effect.Effect<TokenProvider, ConfigError.ConfigError, TokenSource | Scope.Scope> =>
  Effect.gen(function* () {
    const environment = yield* makeEnvironment(options)
    const { clock, metrics, pause, source } = environment
    const supplier = wrap(directSupplier(environment), environment)
    const entries = new Entries(environment)
    const dispatcher = new Dispatcher(environment, entries.agenda, makeRenewal(environment, entries, supplier))
    let closed: Exit.Exit<never, Network> | undefined

    // This runs before the background fibers are stopped, so no caller waits for that.
    yield* Effect.addFinalizer(() =>
      Effect.sync(() => {
        closed = Exit.fail(new Network({ reason: "Transport", hint: CLOSED }))
        entries.clear()
        dispatcher.releaseAll(closed)
      })
    )

    /** The whole of a warm read. */
    const inHand = (entry: Entry | undefined): Effect.Effect<AccessToken> | undefined => {
      const now = clock.now()
      if (entry?.token === undefined || now >= entry.usableUntil) return undefined
      if (entry.key !== undefined) entries.merchants.touch(entry, now)
      return Effect.succeed(entry.token)
    }

    /** Looks again and joins a flight in one step: between two steps, a flight could land unseen. */
    const coldRead = (key: Key): Effect.Effect<AccessToken, TokenError> =>
      Effect.async((resume) => {
        const answer = closed ?? inHand(entries.find(key)) ?? failureInHand(key)
        if (answer !== undefined) return resume(answer)
        if (entries.find(key) === undefined) entries.add(key, clock.now())
        metrics.waited()
        return dispatcher.join(key, inOwnContext(resume))
      })

    /** The error that stands in for a request during a cool-down or a pause. */
    const failureInHand = (key: Key): Effect.Effect<never, TokenError> | undefined => {
      const now = clock.now()
      const entry = entries.find(key)
      if (entry !== undefined && key !== undefined) entries.merchants.touch(entry, now)
      if (entry?.trouble !== undefined && now < entry.trouble.coolsDownAt) return Effect.failCause(entry.trouble.cause)
      const paused = pause.errorAt(now)
      return paused && Effect.fail(paused)
    }

    const parseAndRead = (input: string): Effect.Effect<AccessToken, TokenError> =>
      Either.match(MerchantVat.parse(input), {
        onLeft: Effect.fail,
        onRight: (vat) =>
          source.requestFor === undefined
            ? Effect.fail(unsupported(input))
            : (inHand(entries.find(vat)) ?? coldRead(vat))
      })

    // The unbound key is only ever given to `source.request`, whose errors leave out InvalidVat.
    const coldUnbound = coldRead(undefined) as TokenProvider["token"]

    return {
      token: Effect.suspend(() => {
        metrics.read()
        return inHand(entries.unbound) ?? coldUnbound
      }),
      tokenFor: (vat) =>
        Effect.suspend(() => {
          metrics.read()
          return inHand(entries.merchants.get(vat)) ?? parseAndRead(vat)
        }),
      invalidate: (token) =>
        Effect.suspend(() => {
          const key = Option.getOrUndefined(token.merchantVat)
          const entry = entries.find(key)
          if (closed !== undefined) return Effect.void
          if (entry?.token !== undefined && sameSecret(entry.token.value, token.value)) {
            if (clock.now() < entry.keptUntil) return Effect.void
            entry.usableUntil = REFUSED
          }
          // A token that has been evicted or replaced here may still be in a store.
          return supplier.discard(key, token)
        })
    }
  })

const CLOSED = "This TokenProvider has been closed. Use it only while its layer is alive."
