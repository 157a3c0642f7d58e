import { VippsClient, VippsWebhook } from "@effect-mobilepay/platform"
import {
  HttpApi,
  HttpApiBuilder,
  HttpApiEndpoint,
  HttpApiError,
  HttpApiGroup,
  HttpBody,
  HttpClient,
  HttpClientResponse,
  HttpServer
} from "@effect/platform"
import { Config, Effect, Layer, Schema } from "effect"

const PRICE = { currency: "DKK", value: 4900 }

// The vendor wants 8 characters or more, and our idempotency keys must fit in 50.
const Reference = Schema.String.pipe(Schema.pattern(/^[a-zA-Z0-9-]{8,40}$/))
const Created = Schema.Struct({ redirectUrl: Schema.String })
const Registered = Schema.Struct({ id: Schema.String, secret: Schema.Redacted(Schema.String) })
const Event = Schema.parseJson(
  Schema.Struct({ reference: Schema.String, name: Schema.String, success: Schema.Boolean })
)

export const Api = HttpApi.make("shop").add(
  HttpApiGroup.make("orders")
    .add(
      HttpApiEndpoint.post("order", "/orders")
        .setPayload(Schema.Struct({ reference: Reference }))
        .addSuccess(Created)
    )
    // It has no payload, since the signature covers the raw body.
    .add(HttpApiEndpoint.post("webhook", "/webhook").addError(HttpApiError.Unauthorized))
    .addError(HttpApiError.ServiceUnavailable)
)

const unavailable = (error: Error): Effect.Effect<never, HttpApiError.ServiceUnavailable> =>
  Effect.zipRight(Effect.logError(error.message), new HttpApiError.ServiceUnavailable())

const Orders = HttpApiBuilder.group(Api, "orders", (handlers) =>
  Effect.gen(function* () {
    const vipps = HttpClient.filterStatusOk((yield* VippsClient.VippsClient).client)
    const post = (path: string, key: string, body: object): ReturnType<typeof vipps.post> =>
      vipps.post(path, { headers: { "Idempotency-Key": key }, body: HttpBody.unsafeJson(body) })
    const ownAddress = yield* HttpServer.addressFormattedWith(Effect.succeed)
    const shop = yield* Config.withDefault(Config.string("SHOP_URL"), ownAddress)

    // A real shop registers once and keeps the secret in its vault, so that it misses no event.
    const url = `${shop}/webhook`
    const events = ["epayments.payment.authorized.v1"]
    const { secret } = yield* Effect.acquireRelease(
      Effect.flatMap(
        vipps.post("/webhooks/v1/webhooks", { body: HttpBody.unsafeJson({ url, events }) }),
        HttpClientResponse.schemaBodyJson(Registered)
      ),
      ({ id }) => Effect.ignore(vipps.del(`/webhooks/v1/webhooks/${id}`))
    )

    return handlers
      .handle("order", ({ payload: { reference } }) =>
        post("/epayment/v1/payments", `create-${reference}`, {
          reference,
          amount: PRICE,
          paymentMethod: { type: "WALLET" },
          userFlow: "WEB_REDIRECT",
          returnUrl: `${shop}/thanks`
        }).pipe(
          Effect.flatMap(HttpClientResponse.schemaBodyJson(Created)),
          Effect.catchAll(unavailable)
        )
      )
      .handle("webhook", () =>
        Effect.gen(function* () {
          const body = yield* VippsWebhook.verifyRequest({ secrets: secret, url })
          const { name, reference, success } = yield* Schema.decode(Event)(body)
          if (name !== "AUTHORIZED" || !success) return
          // An event can come twice. The key makes the second capture harmless.
          yield* post(`/epayment/v1/payments/${reference}/capture`, `capture-${reference}`, {
            modificationAmount: PRICE
          })
        }).pipe(
          // After any answer but a success, the vendor sends the event again.
          Effect.catchIf((error) => error._tag !== "InvalidSignature", unavailable),
          Effect.catchTag("InvalidSignature", () => new HttpApiError.Unauthorized())
        )
      )
  })
)

/** It needs `VippsClient` and an `HttpServer`. */
export const Shop = HttpApiBuilder.serve().pipe(
  Layer.provide(HttpApiBuilder.api(Api)),
  Layer.provide(Orders)
)
