// For Effect 4. `npm run samples` writes it from ../backend.ts, which is for Effect 3.
/*
 * Serves many PoS V10 merchants from an HTTP server. It brings its own simulator.
 * Once it runs, open `http://localhost:3000/merchants/DK12345678/stores`.
 *
 * $ npm install @effect/platform-node@4.2 && npx tsx backend.ts
 */
import { createServer } from "node:http"
import { MerchantVat, TokenProvider } from "@effect-mobilepay/core"
import { IntegratorAuth, PosClient } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { NodeHttpServer, NodeRuntime } from "@effect/platform-node"
import { Config, Effect, Layer, Schema } from "effect"
import { FetchHttpClient, HttpClientResponse, HttpRouter } from "effect/http"
import {
  HttpApi,
  HttpApiBuilder,
  HttpApiEndpoint,
  HttpApiError,
  HttpApiGroup
} from "effect/http-api"

const Stores = Schema.Struct({ storeIds: Schema.Array(Schema.String) })

const Api = HttpApi.make("backend").add(
  HttpApiGroup.make("merchants").add(
    HttpApiEndpoint.get("stores", "/merchants/:vat/stores", {
      params: { vat: MerchantVat.MerchantVat },
      success: Stores,
      error: [HttpApiError.NotFound, HttpApiError.ServiceUnavailable]
    })
  )
)

// A real backend first checks that its caller may act for this merchant.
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
            error._tag === "InvalidVat"
              ? new HttpApiError.NotFound()
              : new HttpApiError.ServiceUnavailable()
          )
        )
    )
  )
)

const Server = NodeHttpServer.layerConfig(createServer, {
  host: Config.succeed("127.0.0.1"),
  port: Config.withDefault(Config.Int("PORT"), 3000)
})

const Routes = HttpRouter.serve(HttpApiBuilder.layer(Api))

const Simulated = Layer.provide(Simulator.layerVariables, Simulator.layerServer())

// One provider serves every merchant and every request.
Routes.pipe(
  Layer.provide(Merchants),
  Layer.provide(PosClient.layerConfig()),
  Layer.provide(TokenProvider.layer()),
  Layer.provide(IntegratorAuth.layerConfig()),
  Layer.provide(Simulated), // Delete this line to call the real gateway.
  Layer.provide([FetchHttpClient.layer, Server]),
  Layer.launch,
  NodeRuntime.runMain
)
