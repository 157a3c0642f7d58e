// Uses the built store on the ioredis that IOREDIS names, one command a line, and prints how each went.
import { register } from "node:module"
import { createInterface } from "node:readline"
import { DateTime, Duration, Effect, ManagedRuntime, Option, Redacted } from "effect"

const { CLUSTER, IOREDIS, MOBILEPAY_TOKEN_ENCRYPTION_KEY, REDIS_URL } = process.env
const hook = `export const resolve = (name, context, next) =>
  name === "ioredis" ? next(${JSON.stringify(IOREDIS)}, { parentURL: ${JSON.stringify(import.meta.url)} }) : next(name, context)`
register(`data:text/javascript,${encodeURIComponent(hook)}`)
const { TokenStore } = await import("@effect-mobilepay/core")
const { RedisTokenStore } = await import("@effect-mobilepay/redis")

const { hostname, password, port, username } = new URL(CLUSTER ? REDIS_URL : "redis://unused")
const cluster =
  CLUSTER && new (await import("ioredis")).Cluster([{ host: hostname, port }], { redisOptions: { username, password } })
const runtime = ManagedRuntime.make(
  cluster
    ? RedisTokenStore.layerFromClient(cluster, { encryptionKey: Redacted.make(MOBILEPAY_TOKEN_ENCRYPTION_KEY) })
    : RedisTokenStore.layerConfig()
)
const store = await runtime.runPromise(TokenStore.TokenStore)

const minute = Duration.minutes(1)
const token = { value: Redacted.make("t"), issuedAt: DateTime.unsafeNow(), expiresAt: DateTime.unsafeNow() }
const useAll = (key) =>
  Effect.all([
    store.acquire(key, "probe", minute),
    store.set(key, { token, timeToLive: minute }),
    store.remove(key, token.value),
    store.set(key, { token, timeToLive: minute }),
    store.release(key, "probe"),
    Effect.map(store.get(key), Option.getOrThrow)
  ])

console.log("ready")
for await (const key of createInterface({ input: process.stdin })) {
  void Effect.runPromise(
    Effect.match(useAll(key), { onSuccess: () => "ok", onFailure: (error) => error.message })
  ).then((result) => console.log(`${key}: ${result}`))
}
await runtime.dispose()
cluster?.disconnect()
// What is left once the sockets have closed would hold up the exit.
await new Promise((resolve) => setTimeout(resolve, 500))
setImmediate(() => console.log(`timers: ${process.getActiveResourcesInfo().filter((_) => _ === "Timeout").length}`))
