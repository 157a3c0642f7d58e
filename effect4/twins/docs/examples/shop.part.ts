import { Layer } from "effect"
import { HttpRouter } from "effect/http"
import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiError, HttpApiGroup, HttpApiSchema } from "effect/http-api"

export const Api = HttpApi.make("shop").add(
  HttpApiGroup.make("orders").add(
    HttpApiEndpoint.post("order", "/orders", { success: Created, error: HttpApiError.ServiceUnavailable }),
    // It has no payload, since the signature covers the raw body.
    HttpApiEndpoint.post("webhook", "/webhook", { success: HttpApiSchema.Empty(200), error: HttpApiError.Unauthorized })
  )
)

export const Shop = HttpRouter.serve(Layer.provide(HttpApiBuilder.layer(Api), Orders))
