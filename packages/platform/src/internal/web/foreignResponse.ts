/** Accepts the responses of libraries such as node-fetch, whose body is a Node stream and not a Web one. */
import * as Predicate from "effect/Predicate"
import { type Chunks, makeResponse } from "./response.js"

/** Returns the response unchanged if it is a Web one, and otherwise a Web `Response` with the same contents. */
export const asWebResponse = (response: Response): Response => {
  const body: unknown = response.body
  if (body === null || Predicate.hasProperty(body, "getReader")) return response
  const { status, statusText, url } = response
  return makeResponse({ status, statusText, url, headers: headersOf(response) }, chunksOf(response, body))
}

/** node-fetch keeps the values of a repeated header apart only in `raw()`. */
const headersOf = ({ headers }: Response): Headers => {
  const { raw } = headers as { readonly raw?: () => Record<string, ReadonlyArray<string>> }
  if (raw === undefined) return new Headers([...headers])
  const repeated = Object.entries(raw.call(headers))
  return new Headers(repeated.flatMap(([name, values]) => values.map((value): [string, string] => [name, value])))
}

const chunksOf = (response: Response, body: unknown): Chunks => {
  const isStream = Predicate.hasProperty(body, Symbol.asyncIterator)
  const iterator = (isStream ? (body as AsyncIterable<Uint8Array>) : whole(response))[Symbol.asyncIterator]()
  return {
    read: async () => {
      const next = await iterator.next()
      return next.done ? undefined : next.value
    },
    // Ending the iterator would wait for a read that may be stalled.
    abort: () => (body as { readonly destroy?: () => void } | undefined)?.destroy?.()
  }
}

/** A polyfill may have no stream at all. */
async function* whole(response: Response): AsyncIterable<Uint8Array> {
  yield new Uint8Array(await response.arrayBuffer())
}
