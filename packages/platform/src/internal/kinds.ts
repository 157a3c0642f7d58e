/**
 * Returns the built-in kind of a value. `instanceof` would not recognise a value from another realm, such as Jest's or
 * a `vm` context.
 */
const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice("[object ".length, -1)

export const isArrayBuffer = (value: unknown): value is ArrayBuffer => kindOf(value) === "ArrayBuffer"

export const isKind = (value: unknown, ...kinds: ReadonlyArray<string>): boolean => kinds.includes(kindOf(value))

/** Whether the value is an array or a plain object, and not an instance of a class. */
export const isPlainData = (value: unknown): boolean => {
  if (typeof value !== "object" || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null
}
