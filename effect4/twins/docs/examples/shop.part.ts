import { Effect, Layer, Schema } from "effect"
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

class Verified extends HttpApiMiddleware.Service<Verified, { provides: PaymentResponse.WebhookEvent }>()(
  "shop/Verified",
  {
    error: HttpApiError.Unauthorized
  }
) {}

const Verifier = Layer.succeed(Verified, (handler) => Effect.provideServiceEffect(handler, Event, verify))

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
    HttpApiEndpoint.post("webhook", "/webhook", { success: HttpApiSchema.Empty(200) }).middleware(Verified)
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

export const Shop = HttpRouter.serve(HttpApiBuilder.layer(Api).pipe(Layer.provide(Handlers), Layer.provide(Verifier)))
