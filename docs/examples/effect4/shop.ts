// For Effect 4. `npm run samples` writes it from ../shop.ts, which is for Effect 3.
/*
 * A shop in Effect that creates a payment, answers its webhooks, polls, and captures.
 * It is a layer, which `shop.test.ts` shows how to start.
 */
import { EPayment, PaymentResponse } from "@effect-mobilepay/payments"
import { VippsClient, VippsWebhook } from "@effect-mobilepay/platform"
import { Config, Context, Effect, Fiber, FiberSet, Layer, Schema } from "effect"
import { HttpRouter } from "effect/http"
import {
  HttpApi,
  HttpApiBuilder,
  HttpApiEndpoint,
  HttpApiError,
  HttpApiGroup,
  HttpApiMiddleware,
  HttpApiSchema
} from "effect/http-api"

const Status = Schema.Literals(["open", "paid", "unpaid", "unknown"])
type Status = typeof Status.Type

/** The event of the webhook that is being handled. */
const Event = Context.Service<PaymentResponse.WebhookEvent>("shop/Event")

const makeOrders = Effect.gen(function* () {
  const payments = EPayment.make((yield* VippsClient.VippsClient).client)
  const returnUrl = new URL("/orders/", yield* Config.String("VIPPS_WEBHOOK_URL")).href
  // A browser that disconnects interrupts its request, but not the work that runs here.
  const inBackground = yield* FiberSet.makeRuntime<never, unknown, unknown>()

  // This stands in for your database: each order, by its payment's reference.
  const orders = new Map<string, { amount: PaymentResponse.Amount; status: Status }>()

  const create = Effect.suspend(() => {
    const reference = crypto.randomUUID()
    const amount = { currency: "DKK", value: 4900 }
    // Save the order first, because the payment can exist although the call fails.
    orders.set(reference, { amount, status: "open" })
    return payments.create({ reference, amount, returnUrl: returnUrl + reference })
  }).pipe(
    Effect.tapError((error) => Effect.logError(error.message)),
    Effect.mapError(() => new HttpApiError.ServiceUnavailable())
  )

  /** Reads the payment, and captures it if the customer has approved. It is safe to run twice. */
  const statusOf = (reference: string, amount: PaymentResponse.Amount): Effect.Effect<Status> =>
    Effect.gen(function* () {
      let payment: PaymentResponse.Summary = yield* payments.get(reference)
      if (payment.state === "CREATED") return "open"
      const { cancelledAmount, capturedAmount } = payment.aggregate
      if (payment.state === "AUTHORIZED" && capturedAmount.value + cancelledAmount.value === 0) {
        const idempotencyKey = `capture-${reference}`
        payment = yield* payments.capture(reference, { amount, idempotencyKey })
      }
      // The state stays AUTHORIZED after a cancel or a refund, so only the amounts tell.
      const kept = payment.aggregate.capturedAmount.value - payment.aggregate.refundedAmount.value
      return payment.amount.currency === amount.currency && kept >= amount.value ? "paid" : "unpaid"
    }).pipe(
      Effect.catch((error) => {
        const isFinal = error._tag === "PaymentRejected" && !error.canRetry
        const status: Status = isFinal ? "unpaid" : "unknown"
        return Effect.as(Effect.logWarning(error.message), status)
      })
    )

  const settle = (reference: string): Effect.Effect<Status, HttpApiError.NotFound> =>
    Effect.gen(function* () {
      // A webhook also brings the events of payments that other shops have made.
      const order = orders.get(reference)
      if (order === undefined) return yield* new HttpApiError.NotFound()
      order.status = yield* statusOf(reference, order.amount)
      return order.status
    })

  // Poll as well, since a webhook can be late or lost.
  const poll = Effect.gen(function* () {
    for (const [reference, { status }] of orders) {
      if (status === "open" || status === "unknown") yield* settle(reference)
    }
  })
  inBackground(Effect.forever(Effect.delay(poll, "10 seconds")))

  return {
    create: Effect.suspend(() => Fiber.join(inBackground(create))),
    status: (reference: string) => Fiber.join(inBackground(settle(reference))),
    // Answer first, and work afterwards.
    onWebhook: Effect.map(Event, ({ reference }) => {
      inBackground(Effect.ignore(settle(reference)))
    })
  }
})

// The reason goes to the log, and a forger gets only 401.
const verify = Effect.gen(function* () {
  const url = yield* Config.String("VIPPS_WEBHOOK_URL")
  const secrets = yield* Config.Redacted("VIPPS_WEBHOOK_SECRET")
  const body = yield* VippsWebhook.verifyRequest({ secrets, url })
  return yield* Schema.decodeEffect(Schema.fromJsonString(PaymentResponse.WebhookEvent))(body)
}).pipe(
  Effect.tapError((error) => Effect.logWarning(error.message)),
  Effect.mapError(() => new HttpApiError.Unauthorized())
)

class Verified extends HttpApiMiddleware.Service<
  Verified,
  { provides: PaymentResponse.WebhookEvent }
>()("shop/Verified", {
  error: HttpApiError.Unauthorized
}) {}

const Verifier = Layer.succeed(Verified, (handler) =>
  Effect.provideServiceEffect(handler, Event, verify)
)

export const Api = HttpApi.make("shop").add(
  HttpApiGroup.make("orders").add(
    HttpApiEndpoint.post("create", "/orders", {
      success: PaymentResponse.Created,
      error: HttpApiError.ServiceUnavailable
    }),
    HttpApiEndpoint.get("status", "/orders/:reference", {
      params: { reference: Schema.String },
      success: Status,
      error: HttpApiError.NotFound
    }),
    // It has no payload, since the signature covers the raw body.
    HttpApiEndpoint.post("webhook", "/webhook", { success: HttpApiSchema.Empty(200) }).middleware(
      Verified
    )
  )
)

const Handlers = HttpApiBuilder.group(Api, "orders", (handlers) =>
  Effect.map(makeOrders, (orders) =>
    handlers
      .handle("create", () => orders.create)
      .handle("status", ({ params }) => orders.status(params.reference))
      .handle("webhook", () => orders.onWebhook)
  )
)

/** It needs `VippsClient` and an `HttpServer`. */
export const Shop = HttpRouter.serve(
  HttpApiBuilder.layer(Api).pipe(Layer.provide(Handlers), Layer.provide(Verifier))
)
