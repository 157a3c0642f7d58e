import * as Effect from "effect/Effect"
import * as Pipeable from "effect/Pipeable"

const ID = "HttpClientResponse"

export class SafeResponse {
  readonly #original: Response
  readonly #secrets: ReadonlyArray<string>

  declare readonly pipe: Pipeable.Pipeable["pipe"]

  static {
    Object.assign(this.prototype, Pipeable.Prototype)
  }

  get url(): string {
    return scrubHeader(this.#original.url, this.#secrets)
  }

  get upgrade(): Response["upgrade"] {
    return Effect.suspend(() => Effect.mapError(this.#original.upgrade, (error) => this.rebind(error)))
  }
}
