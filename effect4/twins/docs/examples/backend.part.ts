import { HttpRouter } from "effect/http"
import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiError, HttpApiGroup } from "effect/http-api"

const Api = HttpApi.make("backend").add(
  HttpApiGroup.make("merchants").add(
    HttpApiEndpoint.get("stores", "/merchants/:vat/stores", {
      params: { vat: MerchantVat.MerchantVat },
      success: Stores,
      error: [HttpApiError.NotFound, HttpApiError.ServiceUnavailable]
    })
  )
)

const Routes = HttpRouter.serve(HttpApiBuilder.layer(Api))
