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

const Merchants = HttpApiBuilder.group(Api, "merchants", (handlers) =>
  Effect.map(PosClient.PosClient, (pos) =>
    handlers.handle("stores", (request) =>
      pos
        .forMerchant(request.params.vat)
        .get("/pos/v10/stores")
        .pipe(
          Effect.flatMap(HttpClientResponse.filterStatusOk),
          Effect.flatMap(HttpClientResponse.schemaBodyJson(Stores)),
          Effect.tapError((error) => Effect.logWarning(error.message)),
          Effect.mapError((error) =>
            error._tag === "InvalidVat" ? new HttpApiError.NotFound() : new HttpApiError.ServiceUnavailable()
          )
        )
    )
  )
)

const Routes = HttpRouter.serve(HttpApiBuilder.layer(Api))
