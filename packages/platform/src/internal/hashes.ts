/**
 * Computes SHA-256 and its HMAC, in base64. Web Crypto sends each hash through a thread pool, which costs many times
 * the hash itself. So the runtime's synchronous hashes are used where they are available without an import, as on Node
 * from 20.16.
 */
import * as Effect from "effect/Effect"
import * as Encoding from "effect/Encoding"

type Data = string | Uint8Array

export interface Hashes<Digest> {
  readonly sha256: (data: Data) => Digest
  readonly hmac: (key: string, text: string) => Digest
}

interface Hash {
  update(data: Data): Hash
  digest(encoding: "base64"): string
}

interface NodeCrypto {
  createHash(algorithm: "sha256"): Hash
  createHmac(algorithm: "sha256", key: string): Hash
}

// The cast is needed, because the Web platform's types have no `process`.
const host = globalThis as { readonly process?: { getBuiltinModule?(name: "crypto"): NodeCrypto | undefined } }

const nodeCrypto = (): NodeCrypto | undefined => {
  try {
    return host.process?.getBuiltinModule?.("crypto")
  } catch {
    // The Next.js Edge runtime has this function, but it throws.
    return undefined
  }
}

const synchronous = (): Hashes<string> | undefined => {
  const node = nodeCrypto()
  if (node === undefined) return undefined
  return {
    sha256: (data) => node.createHash("sha256").update(data).digest("base64"),
    hmac: (key, text) => node.createHmac("sha256", key).update(text).digest("base64")
  }
}

const HMAC = { name: "HMAC", hash: "SHA-256" }
const bytesOf = (data: Data): Uint8Array<ArrayBuffer> =>
  typeof data === "string" ? new TextEncoder().encode(data) : Uint8Array.from(data)
const toBase64 = (bytes: ArrayBuffer): string => Encoding.encodeBase64(new Uint8Array(bytes))

const webCrypto: Hashes<Promise<string>> = {
  sha256: async (data) => toBase64(await crypto.subtle.digest("SHA-256", bytesOf(data))),
  hmac: async (key, text) => {
    const imported = await crypto.subtle.importKey("raw", bytesOf(key), HMAC, false, ["sign"])
    return toBase64(await crypto.subtle.sign(HMAC, imported, bytesOf(text)))
  }
}

/** Computes the digests that `list` asks for, with whichever hashes the runtime has. Run the result immediately. */
export const digests = (list: <Digest>(hashes: Hashes<Digest>) => Array<Digest>): Effect.Effect<Array<string>> => {
  const hashes = synchronous()
  return hashes === undefined ? Effect.promise(() => Promise.all(list(webCrypto))) : Effect.succeed(list(hashes))
}

/**
 * Compares two digests in a time that does not depend on where they differ. The time does reveal their length, which is
 * not a secret.
 */
export const isSameDigest = (a: string, b: string): boolean => {
  let difference = a.length ^ b.length
  for (let at = 0; at < a.length; at++) difference |= a.charCodeAt(at) ^ b.charCodeAt(at)
  return difference === 0
}
