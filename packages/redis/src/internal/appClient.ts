import * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { Scripts } from "./scripts.js"

interface NodeRedis {
  readonly isOpen: boolean
  eval(script: string, options: { keys: Array<string>; arguments: Array<string> }): Promise<unknown>
}

interface Upstash {
  createScript(script: string): unknown
  eval(script: string, keys: Array<string>, args: Array<string>): Promise<unknown>
}

type AppClient = Scripts | NodeRedis | Upstash

/** Returns the app's client with ioredis's `eval`. Each library has a method of that name, with different arguments. */
export const clientFrom = (client: AppClient): Effect.Effect<Scripts, ConfigError.ConfigError> => {
  if (!Predicate.hasProperty(client, "eval") || !Predicate.isFunction(client.eval)) {
    return Effect.fail(
      ConfigError.InvalidData(["client"], "Expected client to be an ioredis or a node-redis client, or Upstash's")
    )
  }
  if (!isNodeRedis(client) && !isUpstash(client)) return Effect.succeed(client)
  return Effect.succeed({
    eval: async (script, numberOfKeys, ...rest) => {
      const [keys, args] = [rest.slice(0, numberOfKeys), rest.slice(numberOfKeys)]
      const reply = isNodeRedis(client)
        ? client.eval(script, { keys, arguments: args })
        : client.eval(script, keys, args)
      return asText(await reply)
    }
  })
}

const isNodeRedis = (client: AppClient): client is NodeRedis => "isOpen" in client

const isUpstash = (client: AppClient): client is Upstash => "createScript" in client

/** A node-redis client with a type mapping responds with Buffers, and Upstash's client turns digits into a number. */
const asText = (reply: unknown): unknown => (Array.isArray(reply) ? reply.map(String) : reply)
