import { TokenProvider } from "@effect-mobilepay/core"
import { VippsSpecializedAuth } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Config, Effect, Layer } from "effect"

// Any Effect will do: a call to your vault, or the reading of a mounted file. It runs for each token request.
const clientSecret = Effect.tapError(Config.redacted("VIPPS_CLIENT_SECRET"), () =>
  Effect.logError("No secret to read")
)

const Source = Layer.unwrapEffect(
  Effect.map(
    Config.all([Config.string("VIPPS_BASE_URL"), Config.string("VIPPS_CLIENT_ID")]),
    ([baseUrl, clientId]) => VippsSpecializedAuth.layer({ baseUrl, clientId, clientSecret })
  )
)

const Auth = TokenProvider.layer().pipe(Layer.provide(Source), Layer.provide(FetchHttpClient.layer))

void Effect.runPromise(Effect.provide(TokenProvider.token, Auth)).then(console.log)
