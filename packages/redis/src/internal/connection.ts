/** The store's own connection. */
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

/** A server that leaves commands unanswered for this long is given up, so that its successor can be found. */
const SILENCE_LIMIT = 5000

const options = {
  // A command waits for a connection that is being made, but not for the next one: by then it would be stale.
  maxRetriesPerRequest: 0,
  autoResendUnfulfilledCommands: false,
  retryStrategy: (attempt: number): number => Math.min(100 * attempt, 1000),
  // It would add a round trip to the first read. A server that is still loading fails its commands, which is as good.
  enableReadyCheck: false,
  disconnectTimeout: 100,
  // After a failover the old primary is a replica, and the name points at the new one.
  reconnectOnError: (error: Error): boolean => error.message.includes("READONLY")
} satisfies RedisOptions

/** ioredis sends no server name by itself, and hosted endpoints route by it. RFC 6066 allows no address as one. */
const tlsFor = ({ hostname, protocol }: URL): { readonly tls?: { readonly servername: string } } =>
  protocol === "rediss:" && isIP(hostname.replace(/^\[|\]$/g, "")) === 0
    ? { tls: { servername: hostname.replace(/\.$/, "") } }
    : {}

/** `VippsPromise` provides this key, and itself keeps the process alive while a caller waits. */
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

/** A client that reconnects by itself until the scope closes. */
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
    // A command's own error only says that there is no connection. This one says why.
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

/** ioredis's own `socketTimeout` drops idle connections in 5.4.1, and in all of 5 its timer holds up the exit. */
const watchdog = (redis: Redis): (<A>(command: Promise<A>) => Promise<A>) => {
  let waiting = 0
  let timer: NodeJS.Timeout | undefined
  const restart = (): void => {
    clearTimeout(timer)
    timer = waiting === 0 ? undefined : setTimeout(giveUp, SILENCE_LIMIT).unref()
  }
  const giveUp = (): void => {
    // Destroyed, and not disconnected: that way a client which has been closed stays closed.
    redis.stream?.destroy()
    restart()
  }
  return (command) => {
    waiting++
    if (waiting === 1) restart()
    return command.finally(() => {
      waiting--
      restart()
    })
  }
}

/** When its SELECT is refused, ioredis goes on in database 0. So each connection must first pass a SELECT of ours. */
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
