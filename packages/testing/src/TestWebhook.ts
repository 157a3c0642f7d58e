/**
 * Signs a webhook delivery as the vendor does, so that you can test your receiver with the events of any API.
 *
 * @module
 */
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { currentTime } from "./internal/webhooks/currentTime.js"
import { isLocalReceiver, WEBHOOK_ID } from "./internal/webhooks/forward.js"
import { post } from "./internal/webhooks/post.js"
import { headersFor } from "./internal/webhooks/signature.js"

/** The delivery to sign. */
export interface Options {
  /** The webhook secret that the receiver verifies with. */
  readonly secret: string | Redacted.Redacted
  /** The receiver's full URL, as you would have registered it. */
  readonly url: string | URL
  /** The exact text or bytes that the test will send. */
  readonly body: string | Uint8Array
  /** The delivery's date. Default: the current time, which inside an Effect is that of its clock, such as `TestClock`. */
  readonly date?: Date | string | number | undefined
  /** The registration's id, for the `Webhook-Id` header. Default: the id of the simulator's `forwardTo` registration. */
  readonly webhookId?: string | undefined
}

/**
 * Signs a delivery, and returns its headers by lower-case name.
 *
 * @example
 * fetch(url, { method: "POST", body, headers: TestWebhook.sign({ secret, url, body }) })
 *
 * @throws TypeError for an option that cannot be signed.
 */
export const sign = ({
  body,
  date = currentTime(),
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

/** The receiver's response. */
export interface Answer {
  /** The response's HTTP status. */
  readonly status: number
  /** The target of a redirect, which is not followed. */
  readonly location: string | undefined
  /** The part of the response's body that arrived within a second, up to 1 MiB. */
  readonly body: string
}

/**
 * Signs a delivery and sends it once, to a receiver on loopback or under `.localhost`. It rejects with a `TypeError`
 * for a bad option or any other URL. If no response arrives within 10 seconds, it rejects with an `Error` that names
 * the cause.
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
