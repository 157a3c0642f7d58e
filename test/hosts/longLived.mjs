// A Worker that keeps one provider across requests, which the manual advises against. /leave answers without waiting.
import { TokenProvider } from "@effect-mobilepay/core"
import { VippsStandardAuth } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { ConfigProvider, Effect, Layer, ManagedRuntime } from "effect"

let runtime

export default {
  fetch: async (request, env) => {
    runtime ??= ManagedRuntime.make(
      TokenProvider.layer({ timeout: "1 second", concurrency: 1 }).pipe(
        Layer.provide(VippsStandardAuth.layerConfig()),
        Layer.provide([FetchHttpClient.layer, Layer.setConfigProvider(ConfigProvider.fromJson(env))])
      )
    )
    const read = Effect.as(TokenProvider.token, "token")
    const leaves = request.url.endsWith("/leave")
    return new Response(
      await runtime.runPromise(leaves ? Effect.race(read, Effect.delay(Effect.succeed("left"), 200)) : read)
    )
  }
}
