import type * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import { Redis, type RedisOptions } from "ioredis"
import type { Client } from "../RedisTokenStore.js"
import { urlFrom } from "./settings.js"

const options = {
  // A command waits for a connection that is being made, but not for the next one: by then it would be stale.
  maxRetriesPerRequest: 0,
  autoResendUnfulfilledCommands: false,
  retryStrategy: (attempt: number): number => Math.min(100 * attempt, 1000),
  // A server that has gone without closing the socket is given up, so that its successor can be found.
  socketTimeout: 5000,
  disconnectTimeout: 100,
  // After a failover the old primary is a replica, and the name points at the new one.
  reconnectOnError: (error: Error): boolean => error.message.includes("READONLY")
} satisfies RedisOptions

/** A client that reconnects by itself until the scope closes. */
export const connect = (
  url: Redacted.Redacted,
  name: string
): Effect.Effect<Client, ConfigError.ConfigError, Scope.Scope> =>
  Effect.gen(function* () {
    const href = yield* urlFrom(url, name)
    const redis = yield* Effect.acquireRelease(
      Effect.sync(() => new Redis(href, options)),
      (client) => Effect.sync(() => client.disconnect())
    )
    // A command's own error only says that there is no connection. This one says why.
    let connectionError: unknown
    redis.on("error", (error) => (connectionError = error)).on("ready", () => (connectionError = undefined))
    return {
      eval: (...command) => redis.eval(...command).catch((error: unknown) => Promise.reject(connectionError ?? error))
    }
  })
