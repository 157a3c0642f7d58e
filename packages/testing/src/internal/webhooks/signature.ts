/** Signs a delivery. It shares no code with the verifier in platform, so that the two check each other. */
import { createHash, createHmac } from "node:crypto"

export interface Signer {
  /** The registration's id. */
  readonly id: string
  readonly secret: string
  readonly url: string
}

export const headersFor = (
  { id, secret, url }: Signer,
  body: string | Uint8Array,
  when: Date
): Record<string, string> => {
  const { host, pathname, search } = new URL(url)
  const date = when.toUTCString()
  const hash = createHash("sha256").update(body).digest("base64")
  const lines = ["POST", pathname + search, [date, host, hash].join(";")]
  const signature = createHmac("sha256", secret).update(lines.join("\n")).digest("base64")
  const authorization = `HMAC-SHA256 SignedHeaders=x-ms-date;host;x-ms-content-sha256&Signature=${signature}`
  return {
    "content-type": "application/json",
    "webhook-id": id,
    "x-ms-date": date,
    "x-ms-content-sha256": hash,
    authorization,
    "x-vipps-authorization": authorization
  }
}
