import { createServer, type IncomingHttpHeaders, type RequestListener, type ServerResponse } from "node:http"
import { type AddressInfo, connect, type Server, type Socket } from "node:net"
import { type Duplex, pipeline } from "node:stream"
import { buffer } from "node:stream/consumers"
import { FetchHttpClient, HttpClient } from "@effect/platform"
import { NodeHttpClient } from "@effect/platform-node"
import { Effect, Layer } from "effect"

export const httpClients = [
  { name: "fetch", http: FetchHttpClient.layer },
  { name: "node:http", http: NodeHttpClient.layer },
  { name: "undici", http: NodeHttpClient.layerUndici }
]

/** The layer's client, as the app has set it up. */
export const setUp = (
  http: Layer.Layer<HttpClient.HttpClient>,
  change: (client: HttpClient.HttpClient) => HttpClient.HttpClient
) => Layer.provide(Layer.effect(HttpClient.HttpClient, Effect.map(HttpClient.HttpClient, change)), http)

/** A loopback server for the life of the scope. */
export const listen = (listener: RequestListener) =>
  Effect.acquireRelease(
    Effect.async<ReturnType<typeof createServer>>((resume) => {
      const server = createServer(listener).listen(0, "127.0.0.1", () => resume(Effect.succeed(server)))
    }),
    (server) => Effect.async((resume) => server.close(() => resume(Effect.void)).closeAllConnections())
  ).pipe(Effect.map((server) => `http://127.0.0.1:${(server.address() as AddressInfo).port}`))

export interface Received {
  method: string
  path: string
  headers: IncomingHttpHeaders
  body: string
}

/** A loopback server that reads each request whole, and keeps it. */
export const serve = (answer: (request: Received, response: ServerResponse) => unknown) =>
  Effect.gen(function* () {
    const received: Array<Received> = []
    const url = yield* listen((incoming, response) => {
      buffer(incoming).then(
        (bytes) => {
          const request = {
            method: incoming.method!,
            path: incoming.url!,
            headers: incoming.headers,
            body: bytes.toString("latin1")
          }
          received.push(request)
          return answer(request, response)
        },
        () => response.destroy()
      )
    })
    return { url, received }
  })

export const reply = (response: ServerResponse, status: number, body: unknown = "", headers: object = {}) =>
  response
    .writeHead(status, { "content-type": "application/json", ...headers })
    .end(typeof body === "string" || body instanceof Uint8Array ? body : JSON.stringify(body))

/** The URL of a loopback port that has just been closed. */
export const deadUrl = Effect.scoped(listen(() => {}))

/** Builds a layer for the life of the scope, and gives one of its services. */
export const build = <I, S, A, E, R>(tag: Effect.Effect<S, never, I>, layer: Layer.Layer<A, E, R>) =>
  Effect.flatMap(Layer.build(layer), (context) => Effect.provide(tag, context))

/** Puts any kind of server on a loopback port for the life of the scope, and gives the port. */
export const portOf = (server: Server) =>
  Effect.suspend(() => {
    const sockets = new Set<Socket>()
    server.on("connection", (socket) => sockets.add(socket.on("error", () => {})))
    return Effect.acquireRelease(
      Effect.async<number>((resume) => {
        server.listen(0, "127.0.0.1", () => resume(Effect.succeed((server.address() as AddressInfo).port)))
      }),
      () => Effect.sync(() => (server.close(), sockets.forEach((socket) => socket.destroy())))
    )
  })

/** Joins a socket to a loopback port, in both directions. */
export const pipeTo = (socket: Duplex, port: number) => {
  const onward = connect(port, "127.0.0.1")
  pipeline(socket, onward, socket, () => {})
}

/** A proxy that sends every tunnel to one loopback port, and lists the targets that it was asked for. */
export const proxyTo = (gateway: number) =>
  Effect.suspend(() => {
    const tunnels: Array<unknown> = []
    const server = createServer().on("connect", (request, socket) => {
      tunnels.push(request.url)
      socket.write("HTTP/1.1 200 OK\r\n\r\n")
      pipeTo(socket, gateway)
    })
    return Effect.map(portOf(server), (port) => ({ port, tunnels }))
  })
