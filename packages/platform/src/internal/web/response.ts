/** Makes a Web `Response` that behaves as one from fetch does. */

/** All of a response but its body. */
export interface Head {
  readonly status: number
  readonly statusText: string
  readonly headers: Headers
  readonly url: string
  readonly type?: Response["type"]
}

/** Where a response's body comes from. */
export interface Chunks {
  /** Resolves with the next chunk, or with `undefined` at the end. */
  read(): Promise<Uint8Array | undefined>
  abort(reason: unknown): void
}

/** A `Response` with one of these statuses cannot have a body. */
const BODILESS = new Set([204, 205, 304])

export const makeResponse = (
  { headers, status, statusText, type, url }: Head,
  chunks: Chunks | undefined
): Response => {
  const body = chunks === undefined || BODILESS.has(status) ? null : byteStream(chunks)
  // fetch gives any status and any phrase that a server sends, but the constructor takes only the standard ones.
  const init = {
    headers,
    status: status >= 200 && status < 600 ? status : 500,
    statusText: statusText.replace(/[^\t -~]/g, "")
  }
  return withFields(new Response(body, init), {
    status: { value: status },
    statusText: { value: statusText },
    url: { value: url },
    type: { value: type ?? "basic" }
  })
}

/** Only fetch itself can give a `Response` these fields, and a clone would lose them. */
const withFields = (response: Response, fields: PropertyDescriptorMap): Response => {
  const clone = (): Response => withFields(Response.prototype.clone.call(response), fields)
  return Object.defineProperties(response, { ...fields, clone: { value: clone, configurable: true, writable: true } })
}

/** Nothing is read until the caller asks. It is a byte stream, as fetch's are, so that a BYOB reader works on it. */
const byteStream = (chunks: Chunks): ReadableStream<Uint8Array> =>
  new ReadableStream({
    type: "bytes",
    pull: async (controller) => {
      let chunk = await chunks.read()
      while (chunk?.length === 0) chunk = await chunks.read()
      // A byte stream takes over the memory of its chunk, which may be a part of Node's shared buffer pool.
      if (chunk !== undefined) return controller.enqueue(new Uint8Array(chunk))
      controller.close()
      controller.byobRequest?.respond(0)
    },
    cancel: (reason) => chunks.abort(reason)
  })
