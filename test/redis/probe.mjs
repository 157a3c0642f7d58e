// Uses the built store, one command a line, and prints how each went.
import { createInterface } from "node:readline"
import { TokenStore } from "@effect-mobilepay/core"
import { RedisTokenStore } from "@effect-mobilepay/redis"
import { DateTime, Duration, Effect, ManagedRuntime, Option, Redacted } from "effect"
import { Cluster } from "ioredis"

const { CLUSTER, MOBILEPAY_TOKEN_ENCRYPTION_KEY, REDIS_URL, STALL_AT_START } = process.env
const { hostname, password, port, username } = new URL(CLUSTER ? REDIS_URL : "redis://unused")
const cluster = CLUSTER && new Cluster([{ host: hostname, port }], { redisOptions: { username, password } })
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

const use = (key) =>
  void Effect.runPromise(
    Effect.match(useAll(key), { onSuccess: () => "ok", onFailure: (error) => error.message })
  ).then((result) => console.log(`${key}: ${result}`))

/** Blocks the event loop after a command has been sent, and before its reply has been read. */
const stall = (millis) => setImmediate(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, millis))

if (STALL_AT_START) {
  use("start")
  stall(Number(STALL_AT_START))
}

console.log("ready")
for await (const key of createInterface({ input: process.stdin })) {
  use(key)
  if (key === "stall") stall(6000)
}
await runtime.dispose()
cluster?.disconnect()
// What is left once the sockets have closed would hold up the exit.
await new Promise((resolve) => setTimeout(resolve, 500))
setImmediate(() => console.log(`timers: ${process.getActiveResourcesInfo().filter((_) => _ === "Timeout").length}`))
