/** Ties what a source shares through a store to its secrets. docs/fine-points.md has the digest's format. */
import type { TokenError, TokenSource } from "@effect-mobilepay/core"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import type { Credentials } from "../rules/headers.js"
import { digests } from "../hashes.js"

type Reading = Effect.Effect<Credentials, TokenError.Network>

/** Gives what a reading gave when it was bound. It is a function, so that a printed context shows nothing. */
type Pinned = (reading: Reading) => Credentials | undefined
const Pinned = Context.GenericTag<Pinned>("@effect-mobilepay/platform/Pinned")

/** The credentials of the binding that is in use, or else those of this moment. */
export const pinnedOrFresh = (reading: Reading): Reading =>
  Effect.flatMap(Effect.serviceOption(Pinned), (pinned) => {
    const credentials = Option.getOrUndefined(pinned)?.(reading)
    return credentials === undefined ? reading : Effect.succeed(credentials)
  })

export const bindingOf = (sourceId: string, reading: Reading): Effect.Effect<TokenSource.Binding, TokenError.Network> =>
  Effect.flatMap(reading, (credentials) => {
    const pinned: Pinned = (asked) => (asked === reading ? credentials : undefined)
    const content = JSON.stringify([sourceId, ...Object.values(credentials.headers)])
    return Effect.map(
      digests(({ sha256 }) => [sha256(content)]),
      ([base64 = ""]) => ({
        digest: Redacted.make(base64.replaceAll("+", "-").replaceAll("/", "_").replace("=", "")),
        use: (request) => Effect.provideService(request, Pinned, pinned)
      })
    )
  })
