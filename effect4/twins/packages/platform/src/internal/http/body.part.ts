import * as Effect from "effect/Effect"
import * as HttpIncomingMessage from "effect/http/HttpIncomingMessage"

export const appsBodyLimit: Effect.Effect<number> = Effect.map(HttpIncomingMessage.MaxBodySize, (size) =>
  Number(size ?? Infinity)
)
