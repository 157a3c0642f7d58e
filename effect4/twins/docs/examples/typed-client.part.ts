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
