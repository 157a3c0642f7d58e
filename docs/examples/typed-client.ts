import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import {
  FetchHttpClient,
  HttpApi,
  HttpApiClient,
  HttpApiEndpoint,
  HttpApiGroup
} from "@effect/platform"
import { Console, Effect, Layer, Schema } from "effect"

const Payment = Schema.Struct({
  reference: Schema.String,
  state: Schema.String,
  amount: Schema.Struct({ currency: Schema.String, value: Schema.Number })
})

const EPayment = HttpApi.make("ePayment").add(
  HttpApiGroup.make("payments").add(
    HttpApiEndpoint.get("find", "/epayment/v1/payments/:reference")
      .setPath(Schema.Struct({ reference: Schema.String.pipe(Schema.pattern(/^[\w-]+$/)) }))
      .addSuccess(Payment)
  )
)

const App = Layer.provide(Vipps.layerConfig(), FetchHttpClient.layer)

const program = Effect.gen(function* () {
  const vipps = yield* VippsClient.VippsClient
  const api = yield* HttpApiClient.makeWith(EPayment, { httpClient: vipps.client })
  const { amount, state } = yield* api.payments.find({ path: { reference: "order-0001" } })
  yield* Console.log(`${state}: ${amount.value / 100} ${amount.currency}`)
})

void Effect.runPromise(Effect.provide(program, App))
