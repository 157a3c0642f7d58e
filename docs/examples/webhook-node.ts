import { createServer, type IncomingMessage } from "node:http"
import { VippsWebhook } from "@effect-mobilepay/platform"
import { Effect, Redacted } from "effect"

// The URL as it was registered, and the secret that registering returned.
const url = process.env.WEBHOOK_URL ?? ""
const secrets = Redacted.make(process.env.WEBHOOK_SECRET ?? "")

const receive = async (request: IncomingMessage): Promise<number> => {
  // In Express, put express.raw({ type: "*/*" }) on the route, and this is request.body.
  let body = Buffer.alloc(0)
  for await (const chunk of request as AsyncIterable<Buffer>) {
    body = Buffer.concat([body, chunk])
    if (body.length > 1024 * 1024) return 413
  }

  const refusal = await VippsWebhook.verify({ secrets, url, headers: request.headers, body }).pipe(
    Effect.match({ onSuccess: () => undefined, onFailure: (error) => error.message }),
    Effect.runPromise
  )
  if (refusal !== undefined) {
    console.log(refusal)
    return 401
  }
  const event = JSON.parse(body.toString()) as { reference: string; name: string }
  console.log(`${event.reference} is ${event.name}`)
  return 204
}

createServer((request, response) => {
  receive(request).then(
    (status) => response.writeHead(status).end(),
    () => response.writeHead(500).end()
  )
}).listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => console.log("Listening"))
