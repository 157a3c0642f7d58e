import * as Inspectable from "effect/Inspectable"

/**
 * Makes a class of errors show its message when it is logged or inspected, and lets a logger assign to the message.
 * Without this, Effect logs an error as its JSON, which has the fields but not the `message` getter.
 */
export function showMessage(prototype: Error & { toJSON?: () => unknown }): void {
  const fieldsOf = prototype.toJSON
  function toJSON(this: Error): object {
    return Object.assign({}, fieldsOf?.call(this), { message: this.message })
  }
  Object.defineProperty(prototype, "toJSON", { value: toJSON, configurable: true, writable: true })
  function set(this: Error, value: unknown): void {
    Object.defineProperty(this, "message", { value, configurable: true, writable: true })
  }
  Object.defineProperty(prototype, "message", { set })
  // Without Effect's inspector, Node prints the error as it does any other, with its message, stack and fields.
  Object.defineProperty(prototype, Inspectable.NodeInspectSymbol, { value: undefined, configurable: true })
}
