import { TokenProvider } from "@effect-mobilepay/core"
import { Vipps } from "@effect-mobilepay/platform"
import { RedisTokenStore } from "@effect-mobilepay/redis"
import { FetchHttpClient } from "@effect/platform"
import { Console, Effect, Layer } from "effect"

// The store reads REDIS_URL and MOBILEPAY_TOKEN_ENCRYPTION_KEY.
const App = Vipps.layerSharedConfig().pipe(
  Layer.provide([RedisTokenStore.layerConfig(), FetchHttpClient.layer])
)

const program = Effect.flatMap(TokenProvider.token, (token) => Console.log("Token:", token.value))

void Effect.runPromise(Effect.provide(program, App))
