import { Vipps, VippsClient, WebFetch } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Config, Console, Effect, Layer } from "effect"
import createClient from "openapi-fetch"

// This stands in for `import type { paths } from "./epayment.js"`.
interface paths {
  "/v1/payments/{Reference}": {
    get: {
      parameters: { path: { Reference: string } }
      responses: { 200: { content: { "application/json": { state: string } } } }
    }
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

const program = Effect.gen(function* () {
  const fetch = yield* WebFetch.make((yield* VippsClient.VippsClient).client)
  const gateway = yield* Config.string("VIPPS_BASE_URL")
  const ePayment = createClient<Paths>({ baseUrl: `${gateway}/epayment`, fetch })
  const { data } = yield* Effect.promise(() =>
    ePayment.GET("/v1/payments/{Reference}", { params: { path: { Reference: "order-0001" } } })
  )
  yield* Console.log(data?.state)
})

void Effect.runPromise(
  Effect.provide(program, Layer.provide(Vipps.layerConfig(), FetchHttpClient.layer))
)
