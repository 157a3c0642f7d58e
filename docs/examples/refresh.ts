import { AccessToken, TokenProvider } from "@effect-mobilepay/core"
import { VippsStandardAuth } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Console, Duration, Effect, Layer, Schedule } from "effect"

// The schedule is given each new token, and its delay is the time until the renewal.
const atHalfLife = Schedule.addDelay(Schedule.identity<AccessToken.AccessToken>(), (token) =>
  Duration.times(AccessToken.lifetime(token), 0.5)
)

const Auth = TokenProvider.layer({ refresh: atHalfLife, timeout: "3 seconds" }).pipe(
  Layer.provide(VippsStandardAuth.layerConfig()),
  Layer.provide(FetchHttpClient.layer)
)

const program = Effect.flatMap(TokenProvider.token, (token) =>
  Console.log(`Lasts ${Duration.format(AccessToken.lifetime(token))}`)
)

void Effect.runPromise(Effect.provide(program, Auth))
