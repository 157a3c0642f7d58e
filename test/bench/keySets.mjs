// The heap that a merchant with its own keys takes. The vault makes each key set anew, so whatever is kept of it counts.
import { execFileSync } from "node:child_process"
import { fileURLToPath } from "node:url"
import { OAuth2Client, OAuth2Fetch } from "@badgateway/oauth2-client"
import { TokenProvider, TokenStore } from "@effect-mobilepay/core"
import { VippsClient, VippsKeySets, VippsStandardAuth } from "@effect-mobilepay/platform"
import { HttpClient, HttpClientResponse } from "@effect/platform"
import { Context, Effect, Layer, LayerMap, Option, Redacted } from "effect"
import { instantVendor, LIFETIME } from "./contestants.mjs"
import { atMost, heapUsed, run, table } from "./measure.mjs"

const baseUrl = "https://bench.invalid"
const flat = (text) => Buffer.from(text).toString("latin1")

/** As long as the vendor's: a UUID, 40 characters, 32 characters and 7 digits. */
const plainKeys = (id) => ({
  clientId: flat(id.padEnd(36, "c")),
  clientSecret: flat(id.padEnd(40, "s")),
  subscriptionKey: flat(id.padEnd(32, "k")),
  merchantSerialNumber: flat(id.slice(-7))
})
const keysOf = (id) => {
  const keys = plainKeys(id)
  return {
    ...keys,
    clientSecret: Redacted.make(keys.clientSecret),
    subscriptionKey: Redacted.make(keys.subscriptionKey)
  }
}

const http = HttpClient.make((request) =>
  Effect.promise(async () => {
    const body = request.method === "POST" ? { access_token: await instantVendor(), expires_in: LIFETIME / 1000 } : {}
    const headers = { "content-length": String(JSON.stringify(body).length) }
    return HttpClientResponse.fromWeb(request, Response.json(body, { headers }))
  })
)
/** It keeps nothing, as a store in another process would keep nothing here. */
const store = {
  get: () => Effect.succeed(Option.none()),
  acquire: () => Effect.succeed(true),
  ...Object.fromEntries(["set", "remove", "release"].map((name) => [name, () => Effect.void]))
}

const keySets = (layer) =>
  Effect.map(
    Layer.build(layer({ baseUrl, keysFor: (id) => Effect.sync(() => Option.some(keysOf(id))) })),
    (context) => {
      const { forMerchant } = Context.get(context, VippsKeySets.VippsKeySets)
      return (id) => forMerchant(id).get("/")
    }
  )

const ways = {
  "VippsKeySets.layer": [100_000, keySets(VippsKeySets.layer)],
  "VippsKeySets.layerShared": [100_000, keySets(VippsKeySets.layerShared)],
  "A provider for each merchant, in a LayerMap": [
    5000,
    Effect.map(
      LayerMap.make(
        (id) =>
          VippsClient.layer({ baseUrl, ...keysOf(id) }).pipe(
            Layer.provide(TokenProvider.layer()),
            Layer.provide(VippsStandardAuth.layer({ baseUrl, ...keysOf(id) }))
          ),
        { idleTimeToLive: "2 hours" }
      ),
      (map) => (id) =>
        Effect.provide(
          Effect.flatMap(VippsClient.VippsClient, ({ client }) => client.get("/")),
          map.get(id)
        )
    )
  ],
  "@badgateway/oauth2-client, a client for each merchant": [
    100_000,
    Effect.sync(() => {
      const all = new Map()
      const getNewToken = async () => ({
        accessToken: await instantVendor(),
        expiresAt: Date.now() + LIFETIME,
        refreshToken: null
      })
      const make = ({ clientId, clientSecret, ...headers }) => ({
        headers,
        wrapper: new OAuth2Fetch({ client: new OAuth2Client({ clientId, clientSecret }), getNewToken })
      })
      return (id) =>
        Effect.promise(() => (all.get(id) ?? all.set(id, make(plainKeys(id))).get(id)).wrapper.getAccessToken())
    })
  ]
}

const [name] = process.argv.slice(2)
if (name !== undefined) {
  await run(function* () {
    const [merchants, make] = ways[name]
    const services = Context.add(Context.make(HttpClient.HttpClient, http), TokenStore.TokenStore, store)
    const call = yield* Effect.provide(make, services)
    const idOf = (n) => flat(`shop-${1_000_000 + n}`)
    // Effect lets go of a response's signal only after the response has been collected.
    const settled = Effect.map(Effect.repeatN(Effect.delay(Effect.sync(heapUsed), 200), 2), heapUsed)
    for (let n = 0; n < 1000; n++) yield* call(idOf(0))
    const before = yield* settled
    for (let n = 0; n < merchants; n++) yield* n % 100 === 0 ? Effect.delay(call(idOf(n)), 0) : call(idOf(n))
    console.log(Math.round(((yield* settled) - before) / merchants - 1000))
    yield* call(idOf(0))
  })
} else {
  table(
    "Heap per merchant with its own keys, beyond a 1,000-byte token",
    ["", "Merchants", "Bytes", "Target"],
    Object.entries(ways).map(([way, [merchants]]) => {
      // A larger young generation shortens the run, and does not change what is left after a full collection.
      const flags = ["--expose-gc", "--max-semi-space-size=64"]
      const bytes = Number(execFileSync(process.execPath, [...flags, fileURLToPath(import.meta.url), way]))
      return [way, merchants, bytes, way.startsWith("Vipps") ? atMost(bytes, 1000) : ""]
    })
  )
}
