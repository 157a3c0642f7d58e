/**
 * Hands on fetch's own `Response`, since making another costs a quarter of a call. Its readers are replaced, so that
 * they keep to our time limit and fail with our errors.
 */
import { ByteBuffer } from "../http/byteBuffer.js"
import type { WebSource } from "../wire/source.js"

interface Reading {
  readonly source: WebSource
  /** Makes a response of our own on the same body, for the readers that are seldom used. */
  readonly makeCopy: () => Response
  copy: Response | undefined
  isRead: boolean
}

/** A function, so that it prints nothing. A WeakMap of such short-lived keys would be costly to collect. */
const READING = Symbol("reading")

interface HandedOn {
  readonly [READING]: () => Reading
}

const decoder = new TextDecoder()

const copyOf = (response: HandedOn): Response => {
  const reading = response[READING]()
  reading.copy ??= reading.isRead ? spent() : reading.makeCopy()
  return reading.copy
}

/** It fails as a body that has been read does. */
const spent = (): Response => {
  const response = new Response("")
  void response.text()
  return response
}

async function text(this: HandedOn): Promise<string> {
  const reading = this[READING]()
  if (reading.copy !== undefined || reading.isRead) return copyOf(this).text()
  reading.isRead = true
  const reader = reading.source.open()
  const buffer = new ByteBuffer()
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) buffer.add(chunk.value)
  return decoder.decode(buffer.take())
}

async function json(this: HandedOn): Promise<unknown> {
  return JSON.parse(await text.call(this))
}

const method = (value: unknown): PropertyDescriptor => ({ value, configurable: true, writable: true })

const ofCopy = (name: "arrayBuffer" | "blob" | "bytes" | "clone" | "formData"): PropertyDescriptor =>
  method(function (this: HandedOn) {
    return copyOf(this)[name]()
  })

const readers: PropertyDescriptorMap = {
  text: method(text),
  json: method(json),
  arrayBuffer: ofCopy("arrayBuffer"),
  blob: ofCopy("blob"),
  bytes: ofCopy("bytes"),
  clone: ofCopy("clone"),
  formData: ofCopy("formData"),
  body: {
    configurable: true,
    get(this: HandedOn) {
      return copyOf(this).body
    }
  },
  bodyUsed: {
    configurable: true,
    get(this: HandedOn) {
      const { copy, isRead } = this[READING]()
      return copy?.bodyUsed ?? isRead
    }
  }
}

/** On a prototype, since that is quicker than defining each anew. */
const prototypes = new WeakMap<object, object>()

export const handOn = (source: WebSource, makeCopy: () => Response): Response => {
  const { response } = source
  const usual = Object.getPrototypeOf(response) as object
  const ours = prototypes.get(usual) ?? (Object.create(usual, readers) as object)
  prototypes.set(usual, ours)
  const reading: Reading = { source, makeCopy, copy: undefined, isRead: false }
  Object.defineProperty(response, READING, { value: () => reading })
  return Object.setPrototypeOf(response, ours) as Response
}
