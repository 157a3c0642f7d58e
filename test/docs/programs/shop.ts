// The shop sample, as a server.
import { createServer } from "node:http"
import { Vipps } from "@effect-mobilepay/platform"
import { FetchHttpClient, HttpServer } from "@effect/platform"
import { NodeHttpServer, NodeRuntime } from "@effect/platform-node"
import { Layer } from "effect"
import { Shop } from "../../../docs/examples/shop.js"

HttpServer.withLogAddress(Shop).pipe(
  Layer.provide(Vipps.layerConfig()),
  Layer.provide(FetchHttpClient.layer),
  Layer.provide(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: Number(process.env.PORT) })),
  Layer.launch,
  NodeRuntime.runMain
)
