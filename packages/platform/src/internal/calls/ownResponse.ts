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

const readings = new WeakMap<object, Reading>()
const decoder = new TextDecoder()

const readingOf = (response: object): Reading => {
  const reading = readings.get(response)
  if (reading === undefined) throw new TypeError("Illegal invocation")
  return reading
}

const copyOf = (response: object): Response => {
  const reading = readingOf(response)
  reading.copy ??= reading.isRead ? spent() : reading.makeCopy()
  return reading.copy
}

/** It fails as a body that has been read does. */
const spent = (): Response => {
  const response = new Response("")
  void response.text()
  return response
}

async function text(this: object): Promise<string> {
  const reading = readingOf(this)
  if (reading.copy !== undefined || reading.isRead) return copyOf(this).text()
  reading.isRead = true
  const reader = reading.source.open()
  const buffer = new ByteBuffer()
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) buffer.add(chunk.value)
  return decoder.decode(buffer.take())
}

async function json(this: object): Promise<unknown> {
  return JSON.parse(await text.call(this))
}

const method = (value: unknown): PropertyDescriptor => ({ value, configurable: true, writable: true })

const ofCopy = (name: "arrayBuffer" | "blob" | "bytes" | "clone" | "formData"): PropertyDescriptor =>
  method(function (this: object) {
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
    get(this: object) {
      return copyOf(this).body
    }
  },
  bodyUsed: {
    configurable: true,
    get(this: object) {
      const { copy, isRead } = readingOf(this)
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
  readings.set(response, { source, makeCopy, copy: undefined, isRead: false })
  return Object.setPrototypeOf(response, ours) as Response
}
