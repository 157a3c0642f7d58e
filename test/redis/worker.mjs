// One process of a fleet. It runs on the built packages, and takes one command a line.
import { createInterface } from "node:readline"
import { TokenProvider } from "@effect-mobilepay/core"
import { IntegratorAuth } from "@effect-mobilepay/platform"
import { RedisTokenStore } from "@effect-mobilepay/redis"
import { FetchHttpClient } from "@effect/platform"
import { Effect, Layer, Logger, ManagedRuntime, Redacted } from "effect"
import { Cluster } from "ioredis"

const { CLUSTER_PORT, MOBILEPAY_BASE_URL, MOBILEPAY_TOKEN_ENCRYPTION_KEY } = process.env
const cluster = CLUSTER_PORT && new Cluster([{ host: "127.0.0.1", port: Number(CLUSTER_PORT) }])
const store = cluster
  ? RedisTokenStore.layerFromClient(cluster, { encryptionKey: Redacted.make(MOBILEPAY_TOKEN_ENCRYPTION_KEY) })
  : RedisTokenStore.layerConfig()

const runtime = ManagedRuntime.make(
  TokenProvider.layerShared({ timeout: "20 seconds" }).pipe(
    Layer.provide([store, IntegratorAuth.layerConfig()]),
    Layer.provide([FetchHttpClient.layer, Logger.logFmt])
  )
)

const held = new Map()
const commands = {
  read: (vat) =>
    Effect.map(TokenProvider.tokenFor(vat), (token) => {
      held.set(vat, token)
      return { value: Redacted.value(token.value), issuedAt: token.issuedAt.epochMillis }
    }),
  refuse: (vat) => Effect.zipRight(TokenProvider.invalidate(held.get(vat)), commands.read(vat))
}

// Loading fetch is slow the first time, and is no part of what the tests time.
await (await fetch(MOBILEPAY_BASE_URL)).text()
await cluster?.ping()
await runtime.runtime()
console.log("ready")

for await (const line of createInterface({ input: process.stdin })) {
  const [id, command, vat] = line.split(" ")
  const askedAt = Date.now()
  const result = await runtime.runPromise(commands[command](vat))
  console.log(`answer ${id} ${JSON.stringify({ ...result, askedAt, took: Date.now() - askedAt })}`)
}
await runtime.dispose()
cluster?.disconnect()
