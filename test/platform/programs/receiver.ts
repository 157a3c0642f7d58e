/** Verifies each request, as Effect's Node server gives it or as a Web request. */
import { createServer, type IncomingMessage } from "node:http"
import { VippsWebhook } from "@effect-mobilepay/platform"
import { HttpServer, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { NodeHttpServer, NodeRuntime } from "@effect/platform-node"
import { Effect, Layer, Redacted } from "effect"

const [kind, port] = process.argv.slice(2)

const verify = Effect.gen(function* () {
  const body = yield* VippsWebhook.verifyRequest({ secrets: Redacted.make("secret"), url: "https://shop.example/" })
  const again = yield* (yield* HttpServerRequest.HttpServerRequest).text
  return HttpServerResponse.text(`${body.length} characters, ${again === body ? "twice" : "once"}`)
})

const asWeb = ({ headers, source }: HttpServerRequest.HttpServerRequest) => {
  const chunks = (source as IncomingMessage)[Symbol.asyncIterator]()
  const bytes = async function* () {
    for await (const chunk of chunks) for (const byte of chunk) yield Uint8Array.of(byte)
  }
  const init = { method: "POST", headers, body: (ReadableStream as any).from(bytes()), duplex: "half" }
  return HttpServerRequest.fromWeb(new Request("http://shop/", init))
}

const handler = Effect.flatMap(HttpServerRequest.HttpServerRequest, (request) =>
  Effect.provideService(verify, HttpServerRequest.HttpServerRequest, kind === "Web" ? asWeb(request) : request)
)

HttpServer.withLogAddress(HttpServer.serve(handler)).pipe(
  Layer.provide(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: Number(port) })),
  Layer.launch,
  NodeRuntime.runMain
)
