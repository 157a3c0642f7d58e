import * as Context from "effect/Context"

/** The fields of one call's `RequestInit` that are for the underlying fetch, such as `dispatcher`, `next` or `cf`. */
export const CallInit: Context.Tag<RequestInit, RequestInit> = Context.GenericTag("@effect-mobilepay/platform/CallInit")
