import { TokenProvider } from "@effect-mobilepay/core"
import { TestTokenProvider } from "@effect-mobilepay/testing"
import { Effect } from "effect"

const status = (vat: string): Effect.Effect<string, never, TokenProvider.TokenProvider> =>
  TokenProvider.tokenFor(vat).pipe(
    Effect.as("ready"),
    Effect.catchTags({
      InvalidVat: (error) => Effect.succeed(`ask the merchant: ${error.reason}`),
      Unauthorized: (error) => Effect.as(Effect.logError(error.message), "alert the team"),
      Network: (error) => Effect.succeed(`try again later: ${error.reason}`)
    })
  )

const program = Effect.forEach(["DK12345678", "12345678"], status)

void Effect.runPromise(Effect.provide(program, TestTokenProvider.layer())).then(console.log)
