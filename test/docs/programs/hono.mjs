// The fetch-style sample, mounted in Hono as its comment says.
import { createServer } from "node:http"
import { buffer } from "node:stream/consumers"
import { Hono } from "hono"
import { POST } from "../../../docs/examples/fetch-handler.js"

const app = new Hono().post("/webhook", (c) => POST(c.req.raw))
const origin = `http://127.0.0.1:${process.env.PORT}`

const answer = async (incoming, outgoing) => {
  const { headers, method, url } = incoming
  const response = await app.fetch(new Request(origin + url, { method, headers, body: await buffer(incoming) }))
  outgoing.writeHead(response.status).end()
}

createServer((incoming, outgoing) => void answer(incoming, outgoing)).listen(process.env.PORT, "127.0.0.1", () =>
  console.log(origin)
)
