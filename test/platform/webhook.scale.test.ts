import { connect } from "node:net"
import { text } from "node:stream/consumers"
import { TestWebhook } from "@effect-mobilepay/testing"
import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { deadUrl } from "../support/http.js"
import { inRepository, startNode } from "../support/process.js"
import { bundled } from "../support/program.js"

it.scopedLive.each(["Node", "Web"])("a %s server with a small heap verifies 1 MB that comes a byte at a time", (kind) =>
  Effect.gen(function* () {
    const { port } = new URL(yield* deadUrl)
    const program = yield* bundled(inRepository("test/platform/programs/receiver.ts"))
    const server = yield* startNode(["--max-old-space-size=96", program, kind, port])
    yield* server.printed(/Listening/)

    const body = "x".repeat(1_000_000)
    const headers = Object.entries(TestWebhook.sign({ secret: "secret", url: "https://shop.example/", body }))
    const head = ["POST / HTTP/1.1", "host: shop", "connection: close", "transfer-encoding: chunked"]
    const lines = [...head, ...headers.filter(([name]) => name !== "host").map((header) => header.join(": "))]
    const socket = connect(Number(port), "127.0.0.1")
    socket.write(`${lines.join("\r\n")}\r\n\r\n${"1\r\nx\r\n".repeat(body.length)}0\r\n\r\n`)
    expect(yield* Effect.promise(() => text(socket))).toContain("1000000 characters, twice")
  })
)
