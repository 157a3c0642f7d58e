/**
 * Hands the caller fetch's own `Response`, since making another would cost a quarter of a call. Its body methods are
 * replaced, so that they keep to our time limit and reject with our errors.
 */
import type { Body } from "./body.js"
import { makeResponse } from "./response.js"

interface BodyState {
  /**
   * The body, which is released once `text` or `json` has read it. fetch keeps a response alive for a long time, with
   * all that it holds.
   */
  body: Body | undefined
  /** A second response on the same body, which is created only for the methods that are seldom used. */
  copy: Response | undefined
}

/** The state is behind a function, so that it is not printed. A WeakMap with such short-lived keys is costly to collect. */
const STATE = Symbol("state")

interface OwnResponse extends Response {
  readonly [STATE]: () => BodyState
}

const decoder = new TextDecoder()

const copyOf = (response: OwnResponse): Response => {
  const state = response[STATE]()
  state.copy ??= state.body === undefined ? alreadyRead() : makeResponse(response, state.body)
  return state.copy
}

/** Returns a response whose methods fail as those of any body that has been read do. */
const alreadyRead = (): Response => {
  const response = new Response("")
  void response.text()
  return response
}

async function text(this: OwnResponse): Promise<string> {
  const state = this[STATE]()
  const { body } = state
  if (state.copy !== undefined || body === undefined) return copyOf(this).text()
  state.body = undefined
  return decoder.decode(await body.readAll())
}

async function json(this: OwnResponse): Promise<unknown> {
  return JSON.parse(await text.call(this))
}

const method = (value: unknown): PropertyDescriptor => ({ value, configurable: true, writable: true })

const ofCopy = (name: "arrayBuffer" | "blob" | "bytes" | "clone" | "formData"): PropertyDescriptor =>
  method(function (this: OwnResponse) {
    return copyOf(this)[name]()
  })

const bodyMethods: PropertyDescriptorMap = {
  text: method(text),
  json: method(json),
  arrayBuffer: ofCopy("arrayBuffer"),
  blob: ofCopy("blob"),
  bytes: ofCopy("bytes"),
  clone: ofCopy("clone"),
  formData: ofCopy("formData"),
  body: {
    configurable: true,
    get(this: OwnResponse) {
      return copyOf(this).body
    }
  },
  bodyUsed: {
    configurable: true,
    get(this: OwnResponse) {
      const { body, copy } = this[STATE]()
      return copy?.bodyUsed ?? body === undefined
    }
  }
}

/** The methods are on a prototype, which is quicker than defining them on each response. */
const prototypes = new WeakMap<object, object>()

/**
 * Whether fetch's own response can be reused. A mock's response has no URL and may be returned again, and a response
 * that a framework has patched has methods of its own.
 */
export const canBeHandedOn = (response: Response): boolean =>
  response.url !== "" && Object.getOwnPropertyNames(response).length === 0 && !(STATE in response)

export const handOn = (response: Response, body: Body): Response => {
  const usual = Object.getPrototypeOf(response) as object
  const ours = prototypes.get(usual) ?? (Object.create(usual, bodyMethods) as object)
  prototypes.set(usual, ours)
  const state: BodyState = { body, copy: undefined }
  Object.defineProperty(response, STATE, { value: () => state })
  return Object.setPrototypeOf(response, ours) as Response
}
