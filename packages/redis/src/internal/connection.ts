/** Opens and maintains the store's own connection to Redis. */
import { isIP } from "node:net"
import { TokenStore } from "@effect-mobilepay/core"
import type * as ConfigError from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import { Redis, type RedisOptions } from "ioredis"
import { unavailable } from "./failure.js"
import type { Scripts } from "./scripts.js"
import { urlFrom } from "./settings.js"
import { watchdog } from "./watchdog.js"

const options = {
  // A command waits for a connection that is being made, but not for a later one, because it would be stale by then.
  maxRetriesPerRequest: 0,
  autoResendUnfulfilledCommands: false,
  retryStrategy: (attempt: number): number => Math.min(100 * attempt, 1000),
  // The ready check would add a round trip to the first read. A server that is still loading fails its commands anyway.
  enableReadyCheck: false,
  // The watchdog limits the time to connect.
  connectTimeout: 0,
  disconnectTimeout: 100,
  // After a failover, the old primary is a read-only replica. Reconnecting finds the new primary under the same name.
  reconnectOnError: (error: Error): boolean => error.message.includes("READONLY")
} satisfies RedisOptions

/**
 * Returns the TLS options. Hosted endpoints route by server name, which ioredis does not send by itself. RFC 6066 does
 * not allow an IP address as a server name.
 */
const tlsFor = ({ hostname, protocol }: URL): { readonly tls?: { readonly servername: string } } =>
  protocol === "rediss:" && isIP(hostname.replace(/^\[|\]$/g, "")) === 0
    ? { tls: { servername: hostname.replace(/\.$/, "") } }
    : {}

/** When this service is present, the connection does not keep the process alive. `VippsPromise` provides it. */
const LetsProcessExit = Context.GenericTag<true>("@effect-mobilepay/core/LetsProcessExit")

/** Stops the client's socket and its reconnect timer from keeping the process alive. ioredis has no option for that. */
const letProcessExit = (redis: Redis): void => {
  const unref = (): void => {
    redis.stream?.unref()
    const { reconnectTimeout } = redis as unknown as { readonly reconnectTimeout?: NodeJS.Timeout | null }
    reconnectTimeout?.unref()
  }
  // ioredis makes the socket and the timer just after it has announced the state.
  for (const state of ["connecting", "connect", "reconnecting"]) redis.on(state, () => setImmediate(unref))
}

/** Creates a client that reconnects by itself until the scope closes. */
export const connect = (url: unknown, name: string): Effect.Effect<Scripts, ConfigError.ConfigError, Scope.Scope> =>
  Effect.gen(function* () {
    const href = yield* urlFrom(url, name)
    const redis = yield* Effect.acquireRelease(
      Effect.sync(() => new Redis(href, { ...options, ...tlsFor(new URL(href)) })),
      (client) => Effect.sync(() => client.disconnect())
    )
    if (Option.isSome(yield* Effect.serviceOption(LetsProcessExit))) letProcessExit(redis)
    const watch = watchdog(redis)
    const selected = selection(redis)
    // A command's own error says only that there is no connection. The connection's error says why.
    let connectionError: unknown
    redis.on("error", (error) => {
      connectionError = error
    })
    redis.on("ready", () => {
      connectionError = undefined
    })
    return {
      eval: (...command) =>
        watch(selected().then(() => redis.eval(...command))).catch((error: unknown) =>
          Promise.reject(error instanceof TokenStore.Unavailable ? error : (connectionError ?? error))
        )
    }
  })

/**
 * Makes each connection pass a SELECT of our own first, because ioredis continues in database 0 when its SELECT is
 * rejected.
 */
const selection = (redis: Redis): (() => Promise<unknown>) => {
  const { db = 0 } = redis.options
  let selected: Promise<unknown> | undefined
  redis.on("close", () => {
    selected = undefined
  })
  const select = (): Promise<unknown> =>
    redis.select(db).catch((error: unknown) => {
      selected = undefined
      const isRefusal = error instanceof Error && /^(?:ERR|NOPERM) /.test(error.message)
      throw isRefusal ? unavailable(error, `database ${db} cannot be selected`) : error
    })
  return () => {
    selected ??= db === 0 ? Promise.resolve() : select()
    return selected
  }
}
