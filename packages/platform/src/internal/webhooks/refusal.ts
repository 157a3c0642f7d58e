export const BODY_LIMIT = 1024 * 1024

export type Reason = "MissingHeader" | "Malformed" | "BodyMismatch" | "SignatureMismatch" | "TooOld" | "TooLarge"

/** The reason why a delivery cannot be trusted. It is thrown only within this folder, and its hint quotes no input. */
export class Refusal {
  readonly reason: Reason
  readonly hint: string | undefined

  constructor(reason: Reason, hint?: string) {
    this.reason = reason
    this.hint = hint
  }
}

/**
 * Converts a thrown value to a Refusal. Anything that is not one already was thrown by the caller's own getter or
 * iterator.
 */
export const refusalFrom = (thrown: unknown): Refusal =>
  thrown instanceof Refusal ? thrown : new Refusal("Malformed", "An argument could not be read.")
