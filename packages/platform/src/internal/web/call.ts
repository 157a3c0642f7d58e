/** Reads the arguments of fetch into plain data. Like fetch, it checks and copies them before the caller can change them. */
import * as Predicate from "effect/Predicate"
import type { Bytes } from "../http/byteBuffer.js"
import { isKind, isPlainData } from "../http/kinds.js"
import type { PlainHeaders } from "../rules/headers.js"

type Input = Parameters<typeof fetch>[0]

export interface WebCall {
  readonly method: string
  /** A path or a whole URL, with no fragment. */
  readonly url: string
  readonly headers: PlainHeaders
  readonly body: Bytes | ReadableStream<Uint8Array> | undefined
  readonly redirect: RequestInit["redirect"]
  /** Holds the signal. A `Request`'s signal follows the caller's only while the request lives, so keep this whole object. */
  readonly source: { readonly signal?: AbortSignal | null | undefined }
  /** The fields that are passed on to the underlying fetch, such as `dispatcher`. */
  readonly rest: RequestInit
  /** An error that was made where the caller called, for the sake of its stack. */
  readonly origin: Error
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

export const readCall = (input: Input, given: RequestInit | undefined, origin: Error): WebCall => {
  const init = given ?? {}
  const { body, headers, method = "GET", redirect, signal } = init
  const request = typeof input === "object" && input !== null && "url" in input ? input : undefined
  const target: unknown = request === undefined ? input : request.url
  const url = withoutFragment(String(target))

  // Most calls are of these kinds, and making a Request would cost as much as the rest of our work.
  const isText = typeof body === "string" && WRITES.has(method)
  const isBare = Predicate.isNullable(body) && (method === "GET" || WRITES.has(method))
  const isUsual = request === undefined && redirect === undefined && (Predicate.isNullable(signal) || isSignal(signal))
  if (isUsual && (isText || isBare)) {
    const checked = plainHeaders(new Headers(headers))
    if (isText) checked["content-type"] ??= "text/plain;charset=UTF-8"
    const bytes = isText ? encoder.encode(body) : undefined
    const rest = withCacheChosen(otherFieldsOf(init))
    return { method, url, headers: checked, body: bytes, redirect, source: { signal }, rest, origin }
  }

  // fetch would send "[object Object]".
  if (isPlainData(body) && !Predicate.hasProperty(body, Symbol.asyncIterator)) {
    throw new TypeError("The body is an object, so nothing was sent. Use JSON.stringify(body).")
  }
  const others = otherFieldsOf(init)
  const fields = Object.entries({ ...others, body, headers, method: init.method, redirect, signal })
  const defined: RequestInit = Object.fromEntries(fields.filter(([, value]) => value !== undefined))
  // Node wants `duplex` beside a body that is a stream.
  const source = new Request(request ?? STAND_IN, body ? ({ ...defined, duplex: "half" } as RequestInit) : defined)
  const ofInput = request && { ...ownFieldsOf(request), ...settingsOf(source) }
  return {
    method: source.method,
    url,
    headers: plainHeaders(source.headers),
    body: source.body ?? undefined,
    redirect: source.redirect,
    source,
    rest: withCacheChosen({ ...ofInput, ...others }),
    origin
  }
}

const isSignal = (signal: unknown): boolean => isKind(signal, "AbortSignal")

/** fetch sends no fragment, but Effect's undici client would. */
const withoutFragment = (url: string): string => (url.includes("#") ? url.slice(0, url.indexOf("#")) : url)

/** The length is left out, because the client that sends the request counts the bytes itself. */
const plainHeaders = (headers: Headers): Record<string, string> => {
  const plain: Record<string, string> = {}
  for (const [name, value] of headers) {
    if (name !== "content-length") plain[name] = Object.hasOwn(plain, name) ? `${plain[name]}, ${value}` : value
  }
  return plain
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
