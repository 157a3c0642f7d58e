import * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { Scripts } from "./scripts.js"

interface NodeRedis {
  readonly isOpen: boolean
  eval(script: string, options: { keys: Array<string>; arguments: Array<string> }): Promise<unknown>
}

/** The app's client, with ioredis's `eval`. Both libraries have a method of that name, with different arguments. */
export const clientFrom = (client: Scripts | NodeRedis): Effect.Effect<Scripts, ConfigError.ConfigError> => {
  if (!Predicate.hasProperty(client, "eval") || !Predicate.isFunction(client.eval)) {
    return Effect.fail(ConfigError.InvalidData(["client"], "Expected client to be an ioredis or a node-redis client"))
  }
  if (!isNodeRedis(client)) return Effect.succeed(client)
  return Effect.succeed({
    eval: (script, numberOfKeys, ...rest) =>
      client.eval(script, { keys: rest.slice(0, numberOfKeys), arguments: rest.slice(numberOfKeys) }).then(asText)
  })
}

const isNodeRedis = (client: Scripts | NodeRedis): client is NodeRedis => "isOpen" in client

/** A client with a type mapping answers with Buffers. */
const asText = (reply: unknown): unknown => (Array.isArray(reply) ? reply.map(String) : reply)
