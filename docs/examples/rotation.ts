import { readFile } from "node:fs/promises"
import { TokenProvider } from "@effect-mobilepay/core"
import { VippsStandardAuth } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Console, Effect, Layer, Redacted } from "effect"

const folder = process.env.SECRETS ?? "/run/secrets"

// This runs for each token request, so a new file needs no restart. A vault call works too.
const fromFile = (name: string): Effect.Effect<Redacted.Redacted, unknown> =>
  Effect.tryPromise(() => readFile(`${folder}/${name}`, "utf8")).pipe(
    Effect.map((text) => Redacted.make(text)),
    Effect.tapError(() => Effect.logError(`Cannot read ${folder}/${name}`))
  )

const Source = VippsStandardAuth.layer({
  baseUrl: process.env.VIPPS_BASE_URL,
  clientId: process.env.VIPPS_CLIENT_ID ?? "",
  clientSecret: fromFile("client-secret"),
  subscriptionKey: fromFile("subscription-key")
})

const Auth = TokenProvider.layer().pipe(Layer.provide(Source), Layer.provide(FetchHttpClient.layer))

const program = Effect.flatMap(TokenProvider.token, (token) => Console.log("Token:", token.value))

void Effect.runPromise(Effect.provide(program, Auth))
