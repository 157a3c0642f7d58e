/** Writes one log line for each request and each attempt at a delivery. No line holds a secret. */
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type { Incoming, Outgoing } from "../http/message.js"
import { type Attempt, type Delivery, describeAttempt, stateOf } from "../webhooks/delivery.js"

export interface Journal {
  readonly request: (request: Incoming, answer: Outgoing | "drop") => void
  readonly delivery: (delivery: Delivery, attempt?: Attempt) => void
}

const text = Schema.optional(Schema.String)
const readRefusal = Schema.decodeOption(
  Schema.parseJson(Schema.Struct({ detail: text, message: text, error_description: text }))
)

const reasonIn = ({ body, status }: Outgoing): string => {
  const refusal = status >= 400 ? Option.getOrUndefined(readRefusal(body)) : undefined
  return refusal?.detail ?? refusal?.message ?? refusal?.error_description ?? ""
}

export const journalOn = (onLine: ((line: string) => void) | undefined): Journal => {
  // Writes a line with its control characters replaced, because a reference is the app's text and could forge a line or
  // control the terminal.
  const write = (line: string): void => onLine?.(line.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ").trim())
  return {
    request: ({ method, path }, answer) =>
      write(`${method} ${path} ${answer === "drop" ? "dropped" : `${answer.status} ${reasonIn(answer)}`}`),
    delivery: (delivery, attempt = delivery.attempts.at(-1)) => {
      const outcome = attempt === undefined ? delivery.notSent : describeAttempt(attempt)
      const ending = stateOf(delivery) === "givenUp" ? ". Given up." : ""
      write(`Webhook ${delivery.type} for ${delivery.reference}: ${outcome}${ending}`)
    }
  }
}
