import { TokenProvider } from "@effect-mobilepay/core"
import { Vipps } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Console, Effect, Layer } from "effect"
import { EnvHttpProxyAgent } from "undici"

// The agent reads HTTPS_PROXY, HTTP_PROXY and NO_PROXY. The DOM's types lack `dispatcher`.
const viaProxy = { dispatcher: new EnvHttpProxyAgent() } as RequestInit

const App = Vipps.layerConfig().pipe(
  Layer.provide(FetchHttpClient.layer),
  Layer.provide(Layer.succeed(FetchHttpClient.RequestInit, viaProxy))
)

const program = Effect.flatMap(TokenProvider.token, (token) => Console.log("Token:", token.value))

void Effect.runPromise(Effect.provide(program, App))
