/** A response on its way to plain code. Secrets are removed from its headers, and from its body unless it is a success. */
import type { Bytes } from "../http/byteBuffer.js"
import { settlesWithin } from "../http/timer.js"
import { DRAIN_MILLIS } from "../rules/retries.js"
import { type BodyFault, ERROR_BODY_LIMIT, stalledFor, TOO_LARGE, TOO_SLOW } from "../wire/bodyFaults.js"
import { scrub, scrubBytes, scrubHeader } from "../wire/scrub.js"
import { Body } from "./body.js"
import type { WebCall } from "./call.js"
import { canBeHandedOn, handOn } from "./ownResponse.js"
import { type Chunks, type Head, makeResponse } from "./response.js"

export interface ReplyRules {
  readonly call: WebCall
  /** The URL that was called, for the response of a mock, which has none. */
  readonly url: string
  readonly secrets: ReadonlyArray<string>
  /** How long a read may wait for more of the body. */
  readonly stallMillis: number
  /** Returns the error with which a read of the body rejects. */
  readonly errorFor: (fault: BodyFault) => unknown
  /** Closes the connection, for a client on which cancelling the body's stream does not. */
  readonly hangUp?: (() => void) | undefined
}

/** Scrubbing can change the length of an error body. The response waits this long for the body, to learn its length. */
const LENGTH_PATIENCE = 100

const REDIRECTS = new Set([301, 302, 303, 307, 308])

export class Reply {
  readonly response: Response
  readonly #rules: ReplyRules
  readonly #body: Body | undefined
  /** The scrubbed body of a response that is not a success. It is read at once, which frees the connection. */
  readonly #errorBody: Promise<Bytes> | undefined

  constructor(response: Response, rules: ReplyRules) {
    const { call, errorFor, hangUp, secrets, stallMillis } = rules
    this.response = response
    this.#rules = rules
    if (response.body === null) return
    const stalled = (): unknown => errorFor({ description: stalledFor(stallMillis) })
    this.#body = new Body(response, { call, stallMillis, stalled, hangUp, broke: (cause) => errorFor({ cause }) })
    if (response.status < 300) return
    const reading = this.#body.readAll(ERROR_BODY_LIMIT, () => errorFor({ description: TOO_LARGE }))
    this.#errorBody = reading.then((bytes) => scrubBytes(bytes, secrets))
    this.#errorBody.catch(() => {})
  }

  /** Resolves when the connection is free. An error body that arrives in time can still be read afterwards. */
  async release(): Promise<void> {
    if (this.#errorBody !== undefined && (await settlesWithin(DRAIN_MILLIS, this.#errorBody))) return
    this.#body?.abort(this.#rules.errorFor({ description: TOO_SLOW }))
  }

  /** Returns the response that the caller gets. */
  deliver(): Response | Promise<Response> {
    const { response } = this
    if (this.#rules.call.redirect === "error" && REDIRECTS.has(response.status)) {
      const error = new TypeError('The response is a redirect, and the request had redirect: "error".')
      this.#body?.abort(error)
      throw error
    }
    if (this.#errorBody !== undefined) return this.#deliverError(this.#errorBody)
    const isClean = canBeHandedOn(response) && !hasEcho(response, this.#rules.secrets)
    if (!isClean) return makeResponse(this.#scrubbedHead(), this.#body)
    return this.#body === undefined ? response : handOn(response, this.#body)
  }

  async #deliverError(errorBody: Promise<Bytes>): Promise<Response> {
    const head = this.#scrubbedHead()
    const { headers } = head
    // The length of a compressed body says nothing about the bytes that the caller reads, so it stays as fetch gave it.
    if (headers.has("content-length") && !headers.has("content-encoding")) {
      const hasArrived = await settlesWithin(LENGTH_PATIENCE, errorBody)
      const bytes = hasArrived ? await errorBody.catch(() => undefined) : undefined
      if (bytes === undefined) headers.delete("content-length")
      else headers.set("content-length", String(bytes.length))
    }

    const { source } = this.#rules.call
    let unread: Promise<Bytes> | undefined = errorBody
    const chunks: Chunks = {
      read: async () => {
        const bytes = await unread
        unread = undefined
        source.signal?.throwIfAborted()
        return bytes
      },
      abort: (reason) => this.#body?.abort(reason)
    }
    return makeResponse(head, chunks)
  }

  #scrubbedHead(): Head {
    const { secrets } = this.#rules
    const { status, statusText, type, url } = this.response
    const headers = new Headers()
    for (const [name, value] of this.response.headers) headers.append(name, scrubHeader(value, secrets))
    const own = type === "default" ? "basic" : type
    return { status, statusText: scrub(statusText, secrets), headers, type: own, url: url || this.#rules.url }
  }
}

/** Whether the server has repeated a secret in a header or in the reason phrase. */
const hasEcho = ({ headers, statusText }: Response, secrets: ReadonlyArray<string>): boolean => {
  for (const value of headers.values()) if (scrubHeader(value, secrets) !== value) return true
  return scrub(statusText, secrets) !== statusText
}
