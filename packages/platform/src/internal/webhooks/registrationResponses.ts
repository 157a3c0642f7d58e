/** Reads the responses of the Webhooks API. A parser's own error is never kept, since it could quote the secret. */
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { isSuccess } from "../rules/outcome.js"

export interface Created {
  readonly id: string
  readonly secret: Redacted.Redacted
}

export interface Listed {
  readonly id: string
  readonly url: string
  readonly events: ReadonlyArray<string>
}

export interface Received {
  readonly status: number
  readonly text: string
}

const LONGEST_REASON = 500

const decodeCreated = Schema.decodeOption(
  Schema.parseJson(Schema.Struct({ id: Schema.NonEmptyString, secret: Schema.NonEmptyString }))
)
const decodeListed = Schema.decodeOption(
  Schema.parseJson(
    Schema.Struct({
      webhooks: Schema.Array(
        Schema.Struct({ id: Schema.String, url: Schema.String, events: Schema.Array(Schema.String) })
      )
    })
  )
)
const text = Schema.optional(Schema.NullOr(Schema.String))
const decodeProblem = Schema.decodeOption(
  Schema.parseJson(
    Schema.Struct({
      title: text,
      detail: text,
      message: text,
      extraDetails: Schema.optional(Schema.NullOr(Schema.Array(Schema.Struct({ name: text, reason: text }))))
    })
  )
)

export const createdIn = ({ status, text }: Received): Created | undefined => {
  const created = isSuccess(status) ? Option.getOrUndefined(decodeCreated(text)) : undefined
  return created && { id: created.id, secret: Redacted.make(created.secret) }
}

export const listedIn = ({ status, text }: Received): ReadonlyArray<Listed> | undefined =>
  isSuccess(status) ? Option.getOrUndefined(decodeListed(text))?.webhooks : undefined

/** Returns the vendor's own words, from an RFC 7807 problem or the gateway's error, or else the start of the body. */
export const reasonIn = ({ status, text }: Received): string => {
  if (isSuccess(status)) return "The response could not be read."
  const { detail, extraDetails, message, title } = Option.getOrUndefined(decodeProblem(text)) ?? {}
  const details = (extraDetails ?? []).map(({ name, reason }) => [name, reason].filter(Boolean).join(": "))
  const words = [title, detail, message, ...details].filter(Boolean).join("; ") || text
  return words.replace(/\s+/g, " ").trim().slice(0, LONGEST_REASON) || "The vendor gave no reason."
}
