/**
 * Signs a webhook delivery as the vendor does, to test a receiver with any API's events.
 *
 * @module
 */
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { isLocalReceiver, WEBHOOK_ID } from "./internal/webhooks/forward.js"
import { post } from "./internal/webhooks/post.js"
import { headersFor } from "./internal/webhooks/signature.js"

/** The delivery to sign. */
export interface Options {
  readonly secret: string | Redacted.Redacted
  /** The whole URL, as it would have been registered. */
  readonly url: string | URL
  /** The very text or bytes that the test then sends. */
  readonly body: string | Uint8Array
  /** Default: now, on the system's clock. */
  readonly date?: Date | string | number | undefined
  /** The registration's id, for the `Webhook-Id` header. Default: the id of the simulator's `forwardTo` registration. */
  readonly webhookId?: string | undefined
}

/**
 * Gives the delivery's headers, by lower-case name.
 *
 * @example
 * fetch(url, { method: "POST", body, headers: TestWebhook.sign({ secret, url, body }) })
 *
 * @throws TypeError for an option that cannot be signed.
 */
export const sign = ({
  body,
  date = Date.now(),
  secret,
  url,
  webhookId = WEBHOOK_ID
}: Options): Record<string, string> => {
  const key = Redacted.isRedacted(secret) ? Redacted.value(secret) : secret
  const when = new Date(date)
  const refuse = (need: string): TypeError => new TypeError(`TestWebhook.sign needs ${need}`)
  if (typeof key !== "string" || key === "") throw refuse("a secret that is not empty")
  if (!/^https?:\/\//i.test(String(url)) || !URL.canParse(url))
    throw refuse("a whole url, such as https://shop.example/webhook")
  if (typeof body !== "string" && !ArrayBuffer.isView(body))
    throw refuse("a body of text or bytes. Use JSON.stringify(event)")
  if (Number.isNaN(when.getTime())) throw refuse("a valid date")
  if (typeof webhookId !== "string" || !/^[!-~]+$/.test(webhookId))
    throw refuse("a webhookId of printable ASCII, with no space")
  return headersFor({ id: webhookId, secret: key, url: String(url) }, body, when)
}

/** What the receiver answered. */
export interface Answer {
  readonly status: number
  /** Where a redirect leads. It is not followed. */
  readonly location: string | undefined
  /** Up to 1 MiB of it, as far as that has come within a second. */
  readonly body: string
}

/**
 * Signs the delivery and sends it, once, to a receiver on loopback or under `.localhost`. It rejects with a `TypeError`
 * for a bad option or any other URL, and with an `Error` that names the cause if no answer comes within 10 seconds.
 *
 * @example
 * const { status } = await TestWebhook.send({ secret, url, body: JSON.stringify(event) })
 */
export const send = async (options: Options): Promise<Answer> => {
  const headers = sign(options)
  const url = new URL(options.url)
  if (!isLocalReceiver(url)) {
    throw new TypeError("TestWebhook.send needs a url on this machine, such as http://localhost:3000/webhook")
  }
  const receipt = await Effect.runPromise(post({ url: url.href, headers, body: options.body }, 1024 * 1024))
  if (receipt.status === undefined) throw new Error(`The webhook was not delivered: ${receipt.cause}.`)
  return receipt
}
