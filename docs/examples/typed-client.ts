/*
 * Gives one of the library's clients to Effect's HttpApiClient.
 * It needs the variables that `npx --no mobilepay-auth simulate` prints, or your own.
 *
 * $ npx tsx typed-client.ts
 */

import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import {
  FetchHttpClient,
  HttpApi,
  HttpApiClient,
  HttpApiEndpoint,
  HttpApiGroup
} from "@effect/platform"
import { Console, Effect, Layer, Schema } from "effect"

const Listed = Schema.Struct({ webhooks: Schema.Array(Schema.Struct({ url: Schema.String })) })

const Api = HttpApi.make("vipps").add(
  HttpApiGroup.make("webhooks").add(
    HttpApiEndpoint.get("list", "/webhooks/v1/webhooks").addSuccess(Listed)
  )
)

const App = Layer.provide(Vipps.layerConfig(), FetchHttpClient.layer)

const program = Effect.gen(function* () {
  const vipps = yield* VippsClient.VippsClient
  const api = yield* HttpApiClient.makeWith(Api, { httpClient: vipps.client })
  const { webhooks } = yield* api.webhooks.list()
  yield* Console.log(`${webhooks.length} registered`)
})

void Effect.runPromise(Effect.provide(program, App))
