export const BODY_LIMIT = 1024 * 1024

export type Reason = "MissingHeader" | "Malformed" | "BodyMismatch" | "SignatureMismatch" | "TooOld" | "TooLarge"

/** Why a delivery is not to be trusted. It is thrown within this folder. Its hint quotes no input. */
export class Refusal {
  readonly reason: Reason
  readonly hint: string | undefined

  constructor(reason: Reason, hint?: string) {
    this.reason = reason
    this.hint = hint
  }
}

/** Anything else was thrown by the caller's own getter or iterator. */
export const refusalFrom = (thrown: unknown): Refusal =>
  thrown instanceof Refusal ? thrown : new Refusal("Malformed", "An argument could not be read.")
