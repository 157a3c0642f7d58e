/** What lives as long as one client: its gateway, its limits, its listener and its count of calls in progress. */
import { TokenError } from "@effect-mobilepay/core"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as ConfigError from "effect/ConfigError"
import * as Deferred from "effect/Deferred"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Runtime from "effect/Runtime"
import type * as Scope from "effect/Scope"
import type { Caller, Target } from "../callers/caller.js"
import * as Fields from "../config/fields.js"
import type { Credentials } from "../rules/headers.js"
import { DEFAULT_LIMITS, type Limits, limitsFrom } from "../rules/retries.js"
import { makeTransport } from "../transport/onHttpClient.js"
import type { Incoming, Transport } from "../transport/transport.js"
import { type ApiRequest, call, type CallError, type CallServices } from "./call.js"

const MAX_CALLS = 10_000

type Listener = (event: never) => unknown

export interface ClientOptions {
  readonly retries?:
    { readonly times?: number | undefined; readonly timeout?: Duration.DurationInput | undefined } | undefined
  readonly maxCalls?: number | undefined
  readonly onEvent?: Listener | undefined
}

export interface Client {
  readonly gateway: string
  readonly transport: Transport
  readonly call: <E, C extends Credentials>(
    caller: Caller<E, C>,
    request: ApiRequest,
    limits?: Partial<Limits>,
    onResend?: (count: number) => void
  ) => Effect.Effect<Incoming, CallError<E>>
}

export const makeClient = (
  { gateway, subscribe }: Target,
  options: ClientOptions | undefined
): Effect.Effect<Client, ConfigError.ConfigError, HttpClient.HttpClient | Scope.Scope> =>
  Effect.gen(function* () {
    const ownLimits = yield* readLimits(options?.retries ?? {})
    const maxCalls = options?.maxCalls ?? MAX_CALLS
    const isCount = maxCalls === Infinity || (Number.isInteger(maxCalls) && maxCalls > 0)
    if (!isCount) return yield* Fields.refuse("maxCalls", "a whole number above zero")
    // The cast is safe, because the public types give each listener every kind of event.
    const listener = (options?.onEvent ?? undefined) as ((event: object) => unknown) | undefined
    if (listener !== undefined && typeof listener !== "function") return yield* Fields.refuse("onEvent", "a function")
    if (listener !== undefined && subscribe !== undefined) yield* subscribe(listener)

    let inProgress = 0
    const closed = yield* Deferred.make<void>()
    const closing = Deferred.await(closed)
    yield* Effect.addFinalizer(() => Deferred.succeed(closed, undefined))
    const services: CallServices = {
      origin: new URL(gateway).origin,
      transport: yield* makeTransport,
      emit: listener && emitterFor(listener, yield* Effect.runtime<never>()),
      sleep: (millis) => Effect.map(Effect.timeoutOption(Effect.interruptible(closing), millis), Option.isNone),
      isCrowded: () => inProgress > Math.max(maxCalls, MAX_CALLS) / 2
    }

    const hint = `This client's limit is ${maxCalls} calls. Try again later, or raise the maxCalls option.`
    return {
      gateway,
      transport: services.transport,
      call: (caller, request, otherLimits, onResend) =>
        Effect.clockWith((clock) => {
          if (inProgress >= maxCalls) return Effect.fail(new TokenError.Network({ reason: "Overloaded", hint }))
          const limits = otherLimits === undefined ? ownLimits : { ...ownLimits, ...otherLimits }
          const calling = call(services, caller, request, { limits, clock, onResend })
          return Effect.uninterruptibleMask((restore) => {
            inProgress++
            return Effect.flatMap(Effect.exit(restore(calling)), (exit) => {
              inProgress--
              return exit
            })
          })
        })
    }
  })

const readLimits = (retries: NonNullable<ClientOptions["retries"]>): Fields.Read<Limits> => {
  const limits = Predicate.isRecord(retries) ? limitsFrom(retries) : "the options in an object"
  if (typeof limits !== "string") return Effect.succeed({ ...DEFAULT_LIMITS, ...limits })
  return Fields.refuse("retries", `such as { times: 2, timeout: "10 seconds" }. It needs ${limits}`)
}

/** If the listener throws or rejects, only that event is lost. An Effect that it returns is run in the background. */
const emitterFor =
  (listener: (event: object) => unknown, runtime: Runtime.Runtime<never>) =>
  (event: object): void => {
    try {
      const result = listener(event)
      if (Effect.isEffect(result)) Runtime.runFork(runtime, Effect.exit(result as Effect.Effect<unknown, unknown>))
      else Promise.resolve(result).catch(() => {})
    } catch {}
  }
