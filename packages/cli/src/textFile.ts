/** Reads a small text file, in UTF-8 or in the encoding that its byte-order mark names. */
import { createReadStream } from "node:fs"
import { buffer } from "node:stream/consumers"
import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"

const LIMIT = 1_000_000

const reasons: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied"
}

/** Returns the file's text, or fails with a reason that quotes neither the path nor the content. */
export const readText = (path: string): Effect.Effect<string, string> =>
  // A pipe has no size to ask for, so the reading itself stops one byte past the limit.
  readFrom(() => createReadStream(path, { end: LIMIT }))

export const readStandardInput: Effect.Effect<string, string> = Effect.suspend(() =>
  readFrom(() => upToLimit(process.stdin))
)

async function* upToLimit(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let size = 0
  for await (const chunk of chunks) {
    yield chunk
    size += chunk.length
    if (size > LIMIT) return
  }
}

const readFrom = (open: () => AsyncIterable<Buffer>): Effect.Effect<string, string> =>
  Effect.gen(function* () {
    const bytes = yield* Effect.tryPromise({
      try: async () => buffer(open()),
      catch: (error) => {
        const code = Predicate.hasProperty(error, "code") ? String(error.code) : "unknown error"
        return reasons[code] ?? code
      }
    })
    if (bytes.length > LIMIT) return yield* Effect.fail("it is over 1 MB, which is too large")
    const text = legacyHookDecode(bytes, "utf-8")
    return text.includes("\0")
      ? yield* Effect.fail("it is neither UTF-8 nor UTF-16 with a byte-order mark. Save it as UTF-8")
      : text
  })
