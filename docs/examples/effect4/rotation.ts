// For Effect 4. `npm run samples` writes it from ../rotation.ts, which is for Effect 3.
/*
 * Reads the secrets from the files that Docker and Kubernetes mount, so that they can change without a restart.
 * It needs the variables that `npx --no mobilepay-auth simulate` prints, or your own.
 *
 * $ npx tsx rotation.ts
 */

import { readFile } from "node:fs/promises"
import { TokenProvider } from "@effect-mobilepay/core"
import { VippsStandardAuth } from "@effect-mobilepay/platform"
import { Console, Effect, Layer, Redacted } from "effect"
import { FetchHttpClient } from "effect/http"

// This runs for each token request, so a new file needs no restart. A vault call works too.
const secret = (name: string): Effect.Effect<Redacted.Redacted, unknown> =>
  Effect.tryPromise(async () => {
    const file = process.env[`${name}_FILE`]
    return Redacted.make(file ? await readFile(file, "utf8") : (process.env[name] ?? ""))
  }).pipe(Effect.tapError(() => Effect.logError(`Cannot read ${name}_FILE`)))

const Source = VippsStandardAuth.layer({
  // The layer refuses any other value.
  environment: process.env.VIPPS_ENVIRONMENT as "test" | "production",
  baseUrl: process.env.VIPPS_BASE_URL,
  clientId: process.env.VIPPS_CLIENT_ID ?? "",
  clientSecret: secret("VIPPS_CLIENT_SECRET"),
  subscriptionKey: secret("VIPPS_SUBSCRIPTION_KEY")
})

const Auth = TokenProvider.layer().pipe(Layer.provide(Source), Layer.provide(FetchHttpClient.layer))

const program = Effect.flatMap(TokenProvider.token, (token) => Console.log("Token:", token.value))

void Effect.runPromise(Effect.provide(program, Auth))
