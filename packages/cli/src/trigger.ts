/** The `trigger` command, which sends one signed webhook to an app on this machine. */
import { STATUS_CODES } from "node:http"
import { TestWebhook } from "@effect-mobilepay/testing"
import * as Command from "@effect/cli/Command"
import * as Options from "@effect/cli/Options"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { readData } from "./data.js"
import { request } from "./plan.js"
import { CallFailed, CallRefused, UsageError } from "./problem.js"
import { readVariables, unquote, type Values } from "./variables.js"

const data = Options.text("data").pipe(
  Options.withPseudoName("json"),
  Options.withDescription("The event: JSON, @file, or - for standard input.")
)

const webhookId = Options.text("webhook-id").pipe(
  Options.withPseudoName("id"),
  Options.withDescription("The Webhook-Id header, by which a receiver for many merchants picks its secret."),
  Options.optional
)

const BAD_ID = "--webhook-id must be the id that registering returned: printable ASCII, with no space."
const NOT_LOOPBACK =
  "VIPPS_WEBHOOK_URL must be a whole URL on this machine, such as http://localhost:3000/webhook. Nothing is sent anywhere else."

const required = (values: Values, name: string): Effect.Effect<string, UsageError> => {
  const value = unquote(values.get(name) ?? "")
  if (value) return Effect.succeed(value)
  return Effect.fail(new UsageError({ message: `Set ${name} as your app has it. simulate --forward-to prints one.` }))
}

/** Makes the receiver's text safe to print, by removing control characters and the secret. */
const printable = (text: string, secret: string): string =>
  text.replaceAll(secret, "<redacted>").replace(/[^\P{Cc}\t\n]/gu, "")

export const trigger = Command.make("trigger", { data, webhookId, dotenv: request.dotenv }, (flags) =>
  Effect.gen(function* () {
    const { notes, values } = yield* readVariables(flags.dotenv)
    for (const note of notes) yield* Console.error(`Note: ${note}`)
    const url = yield* required(values, "VIPPS_WEBHOOK_URL")
    const secret = yield* required(values, "VIPPS_WEBHOOK_SECRET")
    const body = yield* readData(flags.data)

    const answer = yield* Effect.tryPromise({
      try: () => TestWebhook.send({ secret, url, body, webhookId: Option.getOrUndefined(flags.webhookId) }),
      catch: (error) =>
        error instanceof TypeError
          ? new UsageError({ message: error.message.includes("webhookId") ? BAD_ID : NOT_LOOPBACK })
          : new CallFailed({ message: error instanceof Error ? error.message : String(error) })
    })
    const redirect = answer.location === undefined ? "" : `, to ${printable(answer.location, secret)}`
    yield* Console.error(`HTTP ${answer.status} ${STATUS_CODES[answer.status] ?? ""}${redirect}`)
    if (answer.body !== "") yield* Console.log(printable(answer.body, secret).replace(/\n$/, ""))
    // The vendor follows no redirect, so a redirect counts as a failure too.
    if (answer.status >= 300) return yield* new CallRefused()
  })
).pipe(
  Command.withDescription("Sign an event with VIPPS_WEBHOOK_SECRET, and send it to VIPPS_WEBHOOK_URL on loopback.")
)
