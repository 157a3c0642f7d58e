/** Reads a small text file, in any of the encodings in which editors save one. */
import { createReadStream } from "node:fs"
import { buffer } from "node:stream/consumers"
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
    const text = new TextDecoder(encodingOf(bytes)).decode(bytes)
    return text.includes("\0") ? yield* Effect.fail("it is not text in UTF-8 or UTF-16. Save it as UTF-8") : text
  })

/**
 * Detects the encoding by the byte-order mark, or else by the zero byte that UTF-16 puts beside each ASCII character.
 */
const encodingOf = ([first, second]: Uint8Array): string => {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le"
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8"
}
