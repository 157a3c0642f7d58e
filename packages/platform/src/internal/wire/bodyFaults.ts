/** The ways in which reading a response's body can fail, in the same words for both drivers. */
import * as Duration from "effect/Duration"

/** A limit of ours that the body broke, or the error of the stream that it came from. */
export type BodyFault = { readonly description: string } | { readonly cause: unknown }

/** An error body is read into memory to be scrubbed, so its size is limited. */
export const ERROR_BODY_LIMIT = 1024 * 1024

export const TOO_LARGE = "the body of this error response is over 1 MiB"
export const TOO_SLOW = "the body did not arrive in time"

export const stalledFor = (limit: Duration.DurationInput): string =>
  `no more of the body arrived within ${Duration.format(Duration.decode(limit))}`
