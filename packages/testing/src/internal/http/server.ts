import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http"
import { text } from "node:stream/consumers"
import * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as FiberSet from "effect/FiberSet"
import * as Record from "effect/Record"
import type * as Scope from "effect/Scope"
import type { Handler } from "./message.js"

/** Serves the handler on loopback until the scope closes, and returns the server's URL. */
export const listen = (port: number, handle: Handler): Effect.Effect<string, ConfigError.ConfigError, Scope.Scope> =>
  Effect.gen(function* () {
    const runFork = yield* FiberSet.makeRuntime<never, void, never>()
    const server = createServer((request, response) => {
      const fiber = runFork(Effect.interruptible(answer(handle, request, response)))
      response.on("close", () => fiber.unsafeInterruptAsFork(fiber.id()))
    })
    yield* Effect.acquireRelease(open(server, port), () => close(server))
    const address = server.address()
    return `http://127.0.0.1:${typeof address === "object" ? address?.port : port}`
  })

const answer = (handle: Handler, request: IncomingMessage, response: ServerResponse): Effect.Effect<void> =>
  Effect.tryPromise(() => text(request)).pipe(
    Effect.flatMap((body) =>
      handle({
        method: request.method ?? "",
        path: request.url?.split("?")[0] ?? "",
        query: request.url?.split("?").slice(1).join("?") ?? "",
        headers: Record.map(request.headers, String),
        body
      })
    ),
    Effect.match({
      onSuccess: (outgoing) => {
        if (outgoing === "drop") response.destroy()
        else response.writeHead(outgoing.status, outgoing.headers).end(outgoing.body)
      },
      onFailure: () => void response.destroy()
    }),
    Effect.catchAllDefect(() => Effect.sync(() => void response.writeHead(500).end("The simulator has a defect.")))
  )

const open = (server: Server, port: number): Effect.Effect<void, ConfigError.ConfigError> =>
  Effect.async((resume) => {
    const fail = (reason: string): void =>
      resume(Effect.fail(ConfigError.InvalidData(["port"], `Cannot listen on port ${port}: ${reason}`)))
    if (!Number.isInteger(port) || port < 0 || port > 65_535) return fail("a port is a whole number from 0 to 65535")
    server.once("error", (error) => fail(error.message)).listen(port, "127.0.0.1", () => resume(Effect.void))
  })

const close = (server: Server): Effect.Effect<void> =>
  Effect.async((resume) => {
    server.close(() => resume(Effect.void)).closeAllConnections()
  })
