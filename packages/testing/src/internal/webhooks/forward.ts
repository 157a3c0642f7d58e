/** The one registration that is made without the API, for a developer's own server. */
import * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import { isOnThisMachine } from "../http/message.js"
import type { Signer } from "./signature.js"

/** The secret and the id are the same in each run, so that they can stay in a file of variables. */
const SECRET = "simulator-webhook-secret"
export const WEBHOOK_ID = "00000000-0000-4000-8000-000000000000"

/** Whether the URL is on this machine, and has no credentials in it. */
export const isLocalReceiver = (url: URL): boolean => isOnThisMachine(url) && url.username === "" && url.password === ""

export const forwardFrom = (given: string | undefined): Effect.Effect<Signer | undefined, ConfigError.ConfigError> => {
  if (given === undefined) return Effect.succeed(undefined)
  const url = /^https?:\/\/\S+$/i.test(given) && URL.canParse(given) ? new URL(given) : undefined
  if (url === undefined || !isLocalReceiver(url)) {
    const message = "Expected forwardTo to be a whole URL on this machine, such as http://localhost:3000/webhook"
    return Effect.fail(ConfigError.InvalidData(["forwardTo"], message))
  }
  url.hash = ""
  // Quotes in the URL are encoded, so that it can be quoted for a shell.
  return Effect.succeed({ id: WEBHOOK_ID, secret: SECRET, url: url.href.replaceAll("'", "%27") })
}

export const variablesOfForward = (forward: Signer | undefined): Record<string, string> =>
  forward === undefined ? {} : { VIPPS_WEBHOOK_URL: forward.url, VIPPS_WEBHOOK_SECRET: forward.secret }
