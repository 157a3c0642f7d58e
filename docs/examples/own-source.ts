import { TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { Duration, Effect, Layer, Redacted } from "effect"

// A source makes one attempt. The provider adds caching, renewal, retries and time-outs.
const Source = Layer.succeed(TokenSource.TokenSource, {
  id: "example",
  request: Effect.sync(() => ({
    value: Redacted.make(crypto.randomUUID()),
    expiresIn: Duration.hours(1)
  }))
})

void Effect.runPromise(
  Effect.provide(TokenProvider.token, Layer.provide(TokenProvider.layer(), Source))
).then(console.log)
