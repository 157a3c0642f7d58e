// What it costs to scrub a failure's body of 1 MB, beside a success's, which is not scrubbed.
import { randomBytes } from "node:crypto"
import { once } from "node:events"
import { createServer } from "node:http"
import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Context, Effect, Layer, Redacted } from "effect"
import { atMost, interleaved, median, ratio, run, table } from "./measure.mjs"

const SIZE = 1_000_000
const token = randomBytes(900).toString("base64url")
const filledWith = (text) => text.repeat(Math.ceil(SIZE / text.length)).slice(0, SIZE)
const bodies = {
  "A page of HTML": filledWith("<p>The service is not available just now. Please try again later.</p>\n"),
  "Random base64": randomBytes(SIZE).toString("base64url").slice(0, SIZE),
  "The token, over and over": filledWith(`${token} `),
  "Pieces of the token, just too short to hide": filledWith(token.replace(/(.{15})./g, "$1 "))
}

let body
const server = createServer(({ method, url }, response) => {
  if (method === "POST") response.end(JSON.stringify({ access_token: token, expires_in: 3600 }))
  else response.writeHead(Number(url.slice(1))).end(body)
})
await once(server.listen(0, "127.0.0.1"), "listening")

const rows = []
await run(function* () {
  const secret = Redacted.make(randomBytes(16).toString("hex"))
  const baseUrl = `http://127.0.0.1:${server.address().port}`
  const layer = Vipps.layer({ baseUrl, clientId: "bench", clientSecret: secret, subscriptionKey: secret })
  const { client } = Context.get(
    yield* Layer.build(Layer.provide(layer, FetchHttpClient.layer)),
    VippsClient.VippsClient
  )
  const millis = (status) => async () => {
    const began = performance.now()
    await Effect.runPromise(Effect.flatMap(client.get(`/${status}`), (response) => response.text))
    return performance.now() - began
  }
  for (const [name, text] of Object.entries(bodies)) {
    body = Buffer.from(text)
    const { failure, success } = yield* Effect.promise(() =>
      interleaved(41, { failure: millis(400), success: millis(200) })
    )
    const cost = ratio(failure, success)
    rows.push([name, median(failure).toFixed(1), median(success).toFixed(1), cost.toFixed(1), atMost(cost, 5)])
  }
})
server.close().closeAllConnections()

table("Reading a body of 1 MB", ["Body", "400, ms", "200, ms", "Ratio", "Target"], rows)
