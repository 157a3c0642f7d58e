/**
 * The three errors with which a request for a token can fail. None of them holds a secret.
 *
 * @module
 */
import * as Duration from "effect/Duration"
import * as Schema from "effect/Schema"
import { sentences, vendorSaid } from "./internal/reporting/messages.js"
import { showMessage } from "./internal/reporting/showMessage.js"

/** Any of the errors with which a request for a token can fail. */
export type TokenError = Unauthorized | InvalidVat | Network

const details = {
  /** The vendor's error code. If the connection failed, this is the system's code, such as `ECONNREFUSED`. */
  code: Schema.optional(Schema.String),
  /** The vendor's description of the error. */
  description: Schema.optional(Schema.String),
  /** The id by which the vendor's support can find the request. */
  traceId: Schema.optional(Schema.String),
  /**
   * The likely cause of the error, and what to do about it. If present, it replaces the general advice in `message`.
   */
  hint: Schema.optional(Schema.String)
}

/** The vendor rejected the API keys. Another request with the same keys will fail too, so this error is not retried. */
export class Unauthorized extends Schema.TaggedError<Unauthorized>("@effect-mobilepay/core/Unauthorized")(
  "Unauthorized",
  /** The HTTP status of the vendor's response. It is not called `status`, because Express would respond with it. */
  { vendorStatus: Schema.Number, ...details }
) {
  static {
    showMessage(this.prototype)
  }

  override get message(): string {
    return sentences(
      `The vendor rejected the client's credentials (HTTP ${this.vendorStatus}).`,
      vendorSaid(this),
      this.hint ?? "Check the client id and secret, and that they belong to this environment."
    )
  }
}

const vatProblems = {
  Format: ["is not a VAT number", "Give DK or FI and 8 digits, as in DK12345678."],
  Country: ["is not a Danish or Finnish VAT number", "MobilePay binds tokens to DK and FI numbers only."],
  Rejected: ["was rejected by the vendor", "Check that this merchant is registered with your integration."],
  Unsupported: ["cannot be bound to a token on this API", "Use TokenProvider.token, which serves every merchant."]
} as const

/**
 * No token can be issued for this VAT number. The reason `Rejected` comes from the vendor. For the other reasons, no
 * request was sent.
 */
export class InvalidVat extends Schema.TaggedError<InvalidVat>("@effect-mobilepay/core/InvalidVat")("InvalidVat", {
  /** The VAT number that caused the error. */
  input: Schema.String,
  /**
   * What is wrong: the number is malformed (`Format`), is neither Danish nor Finnish (`Country`), was rejected by the
   * vendor (`Rejected`), or was given to an API that has no tokens for single merchants (`Unsupported`).
   */
  reason: Schema.Literal("Format", "Country", "Rejected", "Unsupported"),
  ...details
}) {
  static {
    showMessage(this.prototype)
  }

  override get message(): string {
    const [problem, advice] = vatProblems[this.reason]
    const shown = this.input.length > 40 ? `${this.input.slice(0, 40)}…` : this.input
    return sentences(`${JSON.stringify(shown)} ${problem}.`, vendorSaid(this), this.hint ?? advice)
  }
}

const networkProblems = {
  Transport: ["The token endpoint could not be reached", "Check the URL, the network and any proxy."],
  Timeout: ["The token endpoint did not respond in time", "Try again, or raise the timeout option."],
  Server: ["The token endpoint failed", "Try again later."],
  RateLimited: ["The vendor is limiting token requests", "Wait, and use one TokenProvider for the whole app."],
  BadResponse: ["The token endpoint's response could not be used", "Check the URL and any proxy in between."],
  SecretUnavailable: ["A secret could not be read", "Check the Effect or function that reads it."],
  Overloaded: [
    "The call was not sent, because too many are in progress",
    "Try again later, or raise the maxCalls option."
  ]
} as const

/** No token could be had, although the keys were not rejected. No API call was sent, and a later attempt may succeed. */
export class Network extends Schema.TaggedError<Network>("@effect-mobilepay/core/Network")("Network", {
  /**
   * What failed: the connection (`Transport`), the time limit (`Timeout`), the token endpoint (`Server`), the rate
   * limit (`RateLimited`), the content of the response (`BadResponse`), or reading a secret (`SecretUnavailable`).
   * `Overloaded` means that an API client already had `maxCalls` calls in progress.
   */
  reason: Schema.Literal(
    "Transport",
    "Timeout",
    "Server",
    "RateLimited",
    "BadResponse",
    "SecretUnavailable",
    "Overloaded"
  ),
  /** The HTTP status of the response. It is absent if there was no response. */
  vendorStatus: Schema.optional(Schema.Number),
  /** How much longer the vendor wants clients to wait. It is absent unless the vendor sent a `Retry-After` header. */
  retryAfter: Schema.optional(Schema.Duration),
  ...details
}) {
  static {
    showMessage(this.prototype)
  }

  override get message(): string {
    const [problem, advice] = networkProblems[this.reason]
    return sentences(
      this.vendorStatus === undefined ? `${problem}.` : `${problem} (HTTP ${this.vendorStatus}).`,
      vendorSaid(this),
      this.retryAfter && `The vendor asked for a pause of ${Duration.format(this.retryAfter)}.`,
      this.hint ?? advice
    )
  }
}
