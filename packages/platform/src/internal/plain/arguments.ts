/** Reads the arguments of fetch into plain data. Like fetch, it checks and copies them before the caller can change them. */
import * as Predicate from "effect/Predicate"
import { type Bytes, encodeUpTo } from "../bytes.js"
import { isKind, isPlainData } from "../kinds.js"
import { plainHeaders, type PlainHeaders } from "../rules/headers.js"
import { BODY_LIMIT, uploadTooLarge } from "../transport/transport.js"

type Input = Parameters<typeof fetch>[0]

export interface WebCall {
  readonly method: string
  /** A path or a whole URL. */
  readonly url: string
  readonly headers: PlainHeaders
  /** The body's bytes, or a `Request` from which they must still be read. */
  readonly body: Bytes | Request | undefined
  readonly redirect: RequestInit["redirect"]
  /** Holds the signal. A `Request`'s signal follows the caller's only while the request lives, so keep this whole object. */
  readonly source: { readonly signal?: AbortSignal | null | undefined }
  /** The fields that are passed on to the underlying fetch, such as `dispatcher`. */
  readonly rest: RequestInit
}

/** A `Request` cannot have a path for its URL, so it is given this one. Nothing is sent there. */
const STAND_IN = "https://path.invalid"

const READ_HERE = new Set(["body", "duplex", "headers", "method", "redirect", "signal"])
const WRITES = new Set<unknown>(["POST", "PUT", "PATCH", "DELETE"])

/** The settings that a `Request` has, each with the value that it has when the caller did not set it. */
const REQUEST_DEFAULTS: Readonly<Record<string, unknown>> = {
  cache: "default",
  credentials: "same-origin",
  integrity: "",
  keepalive: false,
  mode: "cors",
  referrer: "about:client",
  referrerPolicy: ""
}

/** Fields that are read by name, since a class's getters are not enumerable. The last ones belong to single runtimes. */
const KNOWN_FIELDS = [
  ...Object.keys(REQUEST_DEFAULTS),
  "priority",
  "dispatcher",
  "agent",
  "client",
  "proxy",
  "next",
  "cf"
]

const encoder = new TextEncoder()

export const readCall = (input: Input, given: RequestInit | undefined): WebCall => {
  const init = given ?? {}
  const { body, headers, method = "GET", redirect, signal } = init
  const request = typeof input === "object" && input !== null && "url" in input ? input : undefined
  const target: unknown = request === undefined ? input : request.url
  const url = String(target)
  const asked = headers === undefined ? undefined : plainHeaders(entriesOf(headers))

  // Most calls are of these kinds, and making a Request would cost as much as the rest of our work.
  const isText = typeof body === "string" && WRITES.has(method)
  const isBare = Predicate.isNullable(body) && (method === "GET" || WRITES.has(method))
  const isUsual = request === undefined && redirect === undefined && (Predicate.isNullable(signal) || isSignal(signal))
  if (isUsual && (isText || isBare)) {
    const checked = asked ?? {}
    if (isText) checked["content-type"] ??= "text/plain;charset=UTF-8"
    const bytes = isText ? encoder.encode(body) : undefined
    const rest = withCacheChosen(otherFieldsOf(init))
    return { method, url, headers: checked, body: bytes, redirect, source: { signal }, rest }
  }

  // fetch would send "[object Object]".
  if (isPlainData(body) && !Predicate.hasProperty(body, Symbol.asyncIterator)) {
    throw new TypeError("The body is an object, so nothing was sent. Use JSON.stringify(body).")
  }
  const others = otherFieldsOf(init)
  // The headers are kept from the constructor, whose error would quote a bad value.
  const fields = Object.entries({ ...others, body, headers: asked && {}, method: init.method, redirect, signal })
  const defined: RequestInit = Object.fromEntries(fields.filter(([, value]) => value !== undefined))
  // Node wants `duplex` beside a body that is a stream.
  const source = new Request(request ?? STAND_IN, body ? ({ ...defined, duplex: "half" } as RequestInit) : defined)
  const ofInput = request && { ...ownFieldsOf(request), ...settingsOf(source) }
  return {
    method: source.method,
    url,
    headers: { ...plainHeaders(source.headers), ...asked },
    body: source.body === null ? undefined : source,
    redirect: source.redirect,
    source,
    rest: withCacheChosen({ ...ofInput, ...others })
  }
}

const isSignal = (signal: unknown): boolean => isKind(signal, "AbortSignal")

const entriesOf = (headers: HeadersInit): Iterable<ReadonlyArray<unknown>> => {
  if (!Predicate.isObject(headers)) throw new TypeError("The headers must be an object, a Headers or a list of pairs.")
  if (!Predicate.isIterable(headers)) return Object.entries(headers)
  const pairs = Array.from(headers as Iterable<Iterable<unknown>>, (pair) => Array.from(pair))
  if (pairs.some(({ length }) => length !== 2)) throw new TypeError("Each header must be a pair of a name and a value.")
  return pairs
}

/** Returns the request's body as bytes. A stream is read whole, so that it can be sent again after a 401 or in a retry. */
export const uploadOf = async ({ body, source }: WebCall): Promise<Bytes | undefined> => {
  if (body === undefined || ArrayBuffer.isView(body)) return body
  return (await encodeUpTo(body, BODY_LIMIT, source.signal)) ?? Promise.reject(uploadTooLarge())
}

const REDIRECTS = new Set([301, 302, 303, 307, 308])

/** No redirect is ever followed. As with fetch, one is an error if the caller has asked for that. */
export const checkRedirect = ({ redirect }: WebCall, status: number): void => {
  if (redirect === "error" && REDIRECTS.has(status)) {
    throw new TypeError('The response is a redirect, and the request had redirect: "error".')
  }
}

/** Returns the fields of `init` that we do not use, whether they are its own or inherited. */
const otherFieldsOf = (init: RequestInit): RequestInit => {
  if (isKind(init, "Request")) return { ...ownFieldsOf(init), ...settingsOf(init) }
  const all = init as Readonly<Record<string, unknown>>
  const fields: Record<string, unknown> = {}
  for (const name in all) if (!READ_HERE.has(name)) fields[name] = all[name]
  if (isPlainData(init)) return fields
  for (const name of KNOWN_FIELDS) if (name in all) fields[name] = all[name]
  return fields
}

/** openapi-fetch puts the fields that it does not know on the `Request`, as properties. */
const ownFieldsOf = (request: object): RequestInit =>
  Object.fromEntries(Object.entries(request).filter(([name]) => !READ_HERE.has(name)))

/** Returns the settings of a `Request` that differ from their defaults. */
const settingsOf = (request: object): RequestInit => {
  const settings: Record<string, unknown> = {}
  for (const [name, usual] of Object.entries(REQUEST_DEFAULTS)) {
    const value: unknown = Reflect.get(request, name)
    if (Predicate.isNotNullable(value) && value !== usual) settings[name] = value
  }
  return settings
}

/** Requests go out with `cache: "no-store"` unless the caller says otherwise. Next.js would then ignore `next.revalidate`. */
const withCacheChosen = (rest: RequestInit): RequestInit => {
  const revalidates = Predicate.hasProperty(rest, "next") && Predicate.hasProperty(rest.next, "revalidate")
  return revalidates ? ({ cache: undefined, ...rest } as unknown as RequestInit) : rest
}
