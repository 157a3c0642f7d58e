import { Schema } from "effect"
import { HttpApi, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"

const EPayment = HttpApi.make("ePayment").add(
  HttpApiGroup.make("payments").add(
    HttpApiEndpoint.get("find", "/epayment/v1/payments/:reference", {
      params: { reference: Schema.String.check(Schema.isPattern(/^[\w-]+$/)) },
      success: Payment
    })
  )
)

const program = Effect.gen(function* () {
  const vipps = yield* VippsClient.VippsClient
  const api = yield* HttpApiClient.makeWith(EPayment, { httpClient: vipps.client })
  const { amount, state } = yield* api.payments.find({ params: { reference: "order-0001" } })
  yield* Console.log(`${state}: ${amount.value / 100} ${amount.currency}`)
})
