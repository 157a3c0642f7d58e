/**
 * Ties the tokens that a source shares through a store to the source's secrets. docs/fine-points.md has the digest's
 * format.
 */
import type { TokenError, TokenSource } from "@effect-mobilepay/core"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import type { SecretHeaders } from "./secretHeaders.js"
import { sha256 } from "../hashes.js"

type ReadCredentials = Effect.Effect<SecretHeaders, TokenError.Network>

/**
 * Returns the credentials as they were when the binding was made. It is a function, so that printing the context shows
 * no secret.
 */
type Pinned = (reading: ReadCredentials) => SecretHeaders | undefined
const Pinned = Context.GenericTag<Pinned>("@effect-mobilepay/platform/Pinned")

/** Returns the credentials of the binding that is in use. If there is none, it reads the current credentials. */
export const pinnedOrFresh = (reading: ReadCredentials): ReadCredentials =>
  Effect.flatMap(Effect.serviceOption(Pinned), (pinned) => {
    const credentials = Option.getOrUndefined(pinned)?.(reading)
    return credentials === undefined ? reading : Effect.succeed(credentials)
  })

export const bindingOf = (
  sourceId: string,
  reading: ReadCredentials
): Effect.Effect<TokenSource.Binding, TokenError.Network> =>
  Effect.map(reading, (credentials) => {
    const pinned: Pinned = (asked) => (asked === reading ? credentials : undefined)
    const content = JSON.stringify([sourceId, ...Object.values(credentials.headers)])
    const base64Url = sha256(content).replaceAll("+", "-").replaceAll("/", "_").replace("=", "")
    return { digest: Redacted.make(base64Url), use: (request) => Effect.provideService(request, Pinned, pinned) }
  })
