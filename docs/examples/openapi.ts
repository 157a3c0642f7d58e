import { Vipps, VippsClient, WebFetch } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Console, Effect, Layer } from "effect"
import createClient from "openapi-fetch"

// This stands in for `import type { paths } from "./webhooks.js"`.
interface paths {
  "/v1/webhooks": {
    get: { responses: { 200: { content: { "application/json": { webhooks: Array<object> } } } } }
  }
}

// The client adds the keys and the sales unit, so the types need not ask for those headers.
type Own = "Ocp-Apim-Subscription-Key" | "Merchant-Serial-Number"
type Without<Header> = keyof Omit<Header, Own> extends never
  ? { header?: never }
  : { header: Omit<Header, Own> }
type Loosen<Operation> = Operation extends { parameters: { header: infer Header } }
  ? Omit<Operation, "parameters"> & {
      parameters: Omit<Operation["parameters"], "header"> & Without<Header>
    }
  : Operation
type Paths = { [P in keyof paths]: { [M in keyof paths[P]]: Loosen<paths[P][M]> } }

// In production, the gateway is https://api.vipps.no.
const gateway = process.env.VIPPS_BASE_URL ?? "https://apitest.vipps.no"

const program = Effect.gen(function* () {
  const fetch = yield* WebFetch.make((yield* VippsClient.VippsClient).client)
  const api = createClient<Paths>({ baseUrl: `${gateway}/webhooks`, fetch })
  const { data } = yield* Effect.promise(() => api.GET("/v1/webhooks"))
  yield* Console.log(data)
})

void Effect.runPromise(
  Effect.provide(program, Layer.provide(Vipps.layerConfig(), FetchHttpClient.layer))
)
