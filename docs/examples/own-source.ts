import { TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { Console, Duration, Effect, Layer, Redacted } from "effect"

// A source makes one attempt. The provider adds caching, renewal, retries and time-outs.
const Source = Layer.succeed(TokenSource.TokenSource, {
  id: "example",
  request: Effect.sync(() => ({
    value: Redacted.make(crypto.randomUUID()),
    expiresIn: Duration.hours(1)
  }))
})

const program = Effect.flatMap(TokenProvider.token, (token) => Console.log("Token:", token.value))

void Effect.runPromise(Effect.provide(program, Layer.provide(TokenProvider.layer(), Source)))
