// One process of a fleet. It runs on the built packages, and takes one command a line.
import { existsSync, readFileSync } from "node:fs"
import { createInterface } from "node:readline"
import { TokenProvider } from "@effect-mobilepay/core"
import { IntegratorAuth, VippsKeySets } from "@effect-mobilepay/platform"
import { RedisTokenStore } from "@effect-mobilepay/redis"
import { FetchHttpClient } from "@effect/platform"
import { Effect, Layer, Logger, ManagedRuntime, Option, Redacted } from "effect"
import { Cluster } from "ioredis"

const { CLUSTER_PORT, KEY_SETS, MOBILEPAY_BASE_URL, MOBILEPAY_TOKEN_ENCRYPTION_KEY, NO_STORE, VAULT } = process.env
const cluster = CLUSTER_PORT && new Cluster([{ host: "127.0.0.1", port: Number(CLUSTER_PORT) }])
const store = cluster
  ? RedisTokenStore.layerFromClient(cluster, { encryptionKey: Redacted.make(MOBILEPAY_TOKEN_ENCRYPTION_KEY) })
  : RedisTokenStore.layerConfig()

/** A merchant has the keys of its own number, unless the vault's file names another for it, or none. */
const numberOf = (id) =>
  VAULT && existsSync(VAULT) ? { [id]: id, ...JSON.parse(readFileSync(VAULT, "utf8")) }[id] : id

let lookUps = 0
const keysFor = (id) =>
  Effect.sync(() => {
    lookUps++
    return Option.map(Option.fromNullable(numberOf(id)), (number) => ({
      clientId: `client-${number}`,
      clientSecret: Redacted.make(`secret-${number}`),
      subscriptionKey: Redacted.make(`key-${number}`),
      merchantSerialNumber: number
    }))
  })
const options = { timeout: "20 seconds" }
// Thousands of cold calls at once can take minutes on a machine that also runs other tests.
const retries = { timeout: "5 minutes" }
const tokens = KEY_SETS
  ? (NO_STORE ? VippsKeySets.layer : VippsKeySets.layerShared)({
      ...options,
      baseUrl: MOBILEPAY_BASE_URL,
      keysFor,
      retries
    })
  : TokenProvider.layerShared(options)

const runtime = ManagedRuntime.make(
  tokens.pipe(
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
  fail: (vat) => Effect.map(Effect.flip(TokenProvider.tokenFor(vat)), ({ reason }) => ({ value: reason })),
  /** Calls the API for so many key sets at once, and gives the statuses that it saw. */
  callAll: (count) =>
    Effect.flatMap(VippsKeySets.VippsKeySets, (keySets) =>
      Effect.forEach(
        Array.from({ length: Number(count) }, (_, n) => String(100_000 + n)),
        (id) => Effect.tap(keySets.forMerchant(id).get("/webhooks/v1/webhooks"), (response) => response.text),
        { concurrency: "unbounded" }
      )
    ).pipe(Effect.map((responses) => ({ value: [...new Set(responses.map(({ status }) => status))].join() }))),
  /** Gives the sales unit that was paid into, and how many look-ups the process has made. */
  pay: (id) =>
    Effect.flatMap(VippsKeySets.VippsKeySets, (keySets) => keySets.forMerchant(id).get("/whoami")).pipe(
      Effect.flatMap((response) => response.text),
      Effect.catchAll(({ _tag }) => Effect.succeed(_tag)),
      Effect.map((value) => ({ value, lookUps }))
    ),
  refuse: (vat) => Effect.zipRight(TokenProvider.invalidate(held.get(vat)), commands.read(vat))
}

// Loading fetch is slow the first time, and is no part of what the tests time.
await (await fetch(MOBILEPAY_BASE_URL)).text()
await cluster?.ping()
await runtime.runPromise(Effect.void)
console.log("ready")

for await (const line of createInterface({ input: process.stdin })) {
  const [id, command, vat] = line.split(" ")
  const askedAt = Date.now()
  const result = await runtime.runPromise(commands[command](vat))
  console.log(`answer ${id} ${JSON.stringify({ ...result, askedAt, took: Date.now() - askedAt })}`)
}
await runtime.dispose()
cluster?.disconnect()
