import * as Inspectable from "effect/Inspectable"

/**
 * Effect logs an error as its JSON, which has its fields and not a `message` getter. Effect 4 inspects it in that way too.
 * This makes a class of errors show its message in both cases, and lets a logger assign to the message.
 */
export const showMessage = (prototype: Error & { toJSON?: () => unknown }): void => {
  const fieldsOf = prototype.toJSON
  function toJSON(this: Error): object {
    return Object.assign({}, fieldsOf?.call(this), { message: this.message })
  }
  Object.defineProperty(prototype, "toJSON", { value: toJSON, configurable: true, writable: true })
  function set(this: Error, value: unknown): void {
    Object.defineProperty(this, "message", { value, configurable: true, writable: true })
  }
  Object.defineProperty(prototype, "message", { set })
  // Node then prints it as it does any error: the message, the stack and the fields.
  Object.defineProperty(prototype, Inspectable.NodeInspectSymbol, { value: undefined, configurable: true })
}
