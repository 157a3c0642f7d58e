/** Builds the engine's directory for one token source, whose merchants are identified by VAT number. */
import * as Effect from "effect/Effect"
import type { AccessToken } from "../AccessToken.js"
import type { MerchantVat } from "../MerchantVat.js"
import { InvalidVat } from "../TokenError.js"
import type { Binding, TokenSource } from "../TokenSource.js"
import type { Credentials, Directory, Key, TokenRequest } from "./directory.js"
import { sameSecret } from "./held/token.js"
import { sharedCredentials } from "./policy/ownership.js"
import { storeKeysFor } from "./sharing/storeKeys.js"

/** A token outlives the rotation of a secret, so a rejected token is removed under this many of the latest bindings. */
const BINDINGS_KEPT = 3

export const unsupported = (input: string): Effect.Effect<never, InvalidVat> =>
  Effect.fail(new InvalidVat({ input, reason: "Unsupported" }))

export const sourceDirectory = (source: TokenSource, isShared: boolean): Directory<AccessToken> => {
  const readBinding = isShared ? source.binding : undefined
  /** The latest bindings, with the newest first. */
  let bindings: ReadonlyArray<Binding> = []

  const requestFor = (vat: MerchantVat | undefined): TokenRequest =>
    Effect.suspend(() => (vat === undefined ? source.request : (source.requestFor?.(vat) ?? unsupported(vat))))

  const credentialsOf = (key: Key, binding: Binding | undefined): Credentials<AccessToken> => {
    // The cast is safe, because only parsed VAT numbers are used as keys.
    const vat = key as MerchantVat | undefined
    const request = requestFor(vat)
    // Nothing is shared until the secrets have been read, because the store key depends on them.
    const canShare = isShared && (readBinding === undefined || binding !== undefined)
    return {
      request: binding === undefined ? request : binding.use(request),
      storeKeys: canShare ? storeKeysFor(vat, source.id, binding?.digest) : undefined,
      vat,
      hold: (token) => token
    }
  }

  const remember = (binding: Binding): Binding => {
    const others = bindings.filter(({ digest }) => !sameSecret(digest, binding.digest))
    bindings = [binding, ...others].slice(0, BINDINGS_KEPT)
    return binding
  }

  return {
    ownership: sharedCredentials,
    knowsStoreKeys: true,
    keysMaxAge: undefined,
    lookUp: (key) =>
      readBinding === undefined
        ? Effect.succeed(credentialsOf(key, undefined))
        : Effect.map(readBinding, (binding) => credentialsOf(key, remember(binding))),
    withoutLookUp: (key, maySend) =>
      readBinding !== undefined && maySend ? undefined : credentialsOf(key, bindings[0]),
    tokenOf: (token) => token,
    storeKeysOf: (key) => {
      const digests = bindings.length > 0 ? bindings.map(({ digest }) => digest) : [undefined]
      return digests.map((digest) => storeKeysFor(key, source.id, digest).token)
    },
    describe: (key) => ({ "mobilepay.source": source.id, ...(key && { "mobilepay.merchant_vat": key }) })
  }
}
