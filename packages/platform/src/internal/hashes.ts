/**
 * SHA-256 and its HMAC. Web Crypto takes each one through a thread pool, which costs many times the hash itself. So the
 * runtime's synchronous hashes are used where it offers them with no import: Node from 20.16, Bun and Deno.
 */
import * as Effect from "effect/Effect"
import * as Encoding from "effect/Encoding"

interface Hash {
  update(data: string | Uint8Array): Hash
  digest(encoding: "base64"): string
}

interface NodeCrypto {
  createHash(algorithm: "sha256"): Hash
}

// No type of the Web platform's has `process`.
const host = globalThis as { readonly process?: { getBuiltinModule?(name: "crypto"): NodeCrypto | undefined } }
const nodeCrypto = (): NodeCrypto | undefined => host.process?.getBuiltinModule?.("crypto")

const encoder = new TextEncoder()
const toBase64 = (bytes: ArrayBuffer): string => Encoding.encodeBase64(new Uint8Array(bytes))

/** In base64. */
export const sha256 = (text: string): Effect.Effect<string> =>
  Effect.suspend(() => {
    const node = nodeCrypto()
    if (node !== undefined) return Effect.succeed(node.createHash("sha256").update(text).digest("base64"))
    return Effect.promise(() => crypto.subtle.digest("SHA-256", encoder.encode(text)).then(toBase64))
  })
