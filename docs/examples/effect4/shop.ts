// For Effect 4. `npm run samples` writes it from ../shop.ts, which is for Effect 3.
/*
 * A shop that creates a payment, answers its webhooks, polls, and captures.
 * It is a layer, which `shop.test.ts` shows how to start.
 */
import { createHash } from "node:crypto"
import { Gateway, VippsClient, VippsWebhook } from "@effect-mobilepay/platform"
import { Config, Effect, FiberSet, Layer, Schema } from "effect"
import { HttpBody, HttpClient, HttpClientResponse, HttpRouter } from "effect/http"
import {
  HttpApi,
  HttpApiBuilder,
  HttpApiEndpoint,
  HttpApiError,
  HttpApiGroup,
  HttpApiSchema
} from "effect/http-api"

const PAYMENTS = "/epayment/v1/payments"
const amount = { currency: "DKK", value: 4900 }

const Created = Schema.Struct({ reference: Schema.String, redirectUrl: Schema.String })
const Payment = Schema.Struct({ state: Schema.String })
const Event = Schema.fromJsonString(Schema.Struct({ reference: Schema.String }))

// For these codes, the vendor asks for the same capture again later.
const MAY_PASS = /"reason":\s*"(?:6160|6260|6280)"/

// The same for each repeat of a write, and short enough for every API.
const keyFor = (write: string): string => createHash("sha1").update(write).digest("hex")

export const Api = HttpApi.make("shop").add(
  HttpApiGroup.make("orders").add(
    HttpApiEndpoint.post("order", "/orders", {
      success: Created,
      error: HttpApiError.ServiceUnavailable
    }),
    // It has no payload, since the signature covers the raw body.
    HttpApiEndpoint.post("webhook", "/webhook", {
      success: HttpApiSchema.Empty(200),
      error: HttpApiError.Unauthorized
    })
  )
)

const Orders = HttpApiBuilder.group(Api, "orders", (handlers) =>
  Effect.gen(function* () {
    const vipps = Gateway.retrySafely((yield* VippsClient.VippsClient).client)
    const post = (path: string, write: string, body: object): ReturnType<typeof vipps.post> =>
      vipps.post(path, {
        headers: { "Idempotency-Key": keyFor(write) },
        body: HttpBody.jsonUnsafe(body)
      })
    const url = yield* Config.String("VIPPS_WEBHOOK_URL")
    const secrets = yield* Config.Redacted("VIPPS_WEBHOOK_SECRET")
    const inBackground = yield* FiberSet.makeRuntime<never, void, never>()

    // This stands in for your database: the references of our orders that are not settled yet.
    const open = new Set<string>()

    // It is safe to run at any time, and more than once. If it fails, the order stays open.
    const settle = (reference: string): Effect.Effect<void> =>
      Effect.gen(function* () {
        // A webhook also brings the events of payments that other shops have made.
        if (!open.has(reference)) return
        const found = yield* HttpClient.filterStatusOk(vipps).get(`${PAYMENTS}/${reference}`)
        const { state } = yield* HttpClientResponse.schemaBodyJson(Payment)(found)
        if (state === "CREATED") return
        if (state === "AUTHORIZED") {
          const body = { modificationAmount: amount }
          const capture = yield* post(
            `${PAYMENTS}/${reference}/capture`,
            `capture-${reference}`,
            body
          )
          const answer = yield* capture.text
          // The same key would get any other 400 for ever, so that is for a person to look at.
          const isFinal = capture.status === 400 && !MAY_PASS.test(answer)
          if (isFinal) yield* Effect.logError(reference, answer)
          else yield* HttpClientResponse.filterStatusOk(capture)
        }
        open.delete(reference)
      }).pipe(Effect.catch((error) => Effect.logWarning(error.message)))

    // Poll as well, since a webhook can be late or lost.
    const poll = Effect.suspend(() => Effect.forEach([...open], settle))
    inBackground(Effect.forever(Effect.delay(poll, "10 seconds")))

    const order = Effect.gen(function* () {
      const reference = crypto.randomUUID()
      const response = yield* post(PAYMENTS, `create-${reference}`, {
        reference,
        amount,
        paymentMethod: { type: "WALLET" },
        userFlow: "WEB_REDIRECT",
        returnUrl: new URL("/thanks", url).href
      })
      yield* HttpClientResponse.filterStatusOk(response)
      open.add(reference)
      return yield* HttpClientResponse.schemaBodyJson(Created)(response)
    }).pipe(
      Effect.tapError((error) => Effect.logError(error.message)),
      Effect.mapError(() => new HttpApiError.ServiceUnavailable())
    )

    // Answer first, and work afterwards. Any answer but a success holds back the payment's events.
    const webhook = VippsWebhook.verifyRequest({ secrets, url }).pipe(
      Effect.tapError((error) => Effect.logWarning(error.message)),
      Effect.mapError(() => new HttpApiError.Unauthorized()),
      Effect.flatMap((body) => Effect.option(Schema.decodeEffect(Event)(body))),
      Effect.map((event) => {
        if (event._tag === "Some") inBackground(settle(event.value.reference))
      })
    )

    return handlers.handle("order", () => order).handle("webhook", () => webhook)
  })
)

/** It needs `VippsClient` and an `HttpServer`. */
export const Shop = HttpRouter.serve(Layer.provide(HttpApiBuilder.layer(Api), Orders))
