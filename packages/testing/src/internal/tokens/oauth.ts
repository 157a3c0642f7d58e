/** The parts of RFC 6749 that two of the token endpoints share. */
import { randomUUID } from "node:crypto"
import { type Incoming, json, type Outgoing } from "../http/message.js"

/** Builds the error response of the identity provider. */
export const oauthError = (status: number, error: string, description: string): Outgoing =>
  json(status, { error, error_description: description, trace_id: randomUUID(), correlation_id: randomUUID() })

/** Returns the client id and secret from the Basic header. The vendor does not form-decode them. */
export const basicCredentials = ({ headers }: Incoming): readonly [id?: string, secret?: string] => {
  const encoded = /^Basic ([A-Za-z\d+/]+={0,2})$/.exec(headers.authorization ?? "")?.[1] ?? ""
  const match = /^([^:]*):(.*)$/s.exec(Buffer.from(encoded, "base64").toString())
  return match === null ? [] : [match[1] ?? "", match[2] ?? ""]
}

/** Returns the error for an invalid client credentials form, which may carry one other field. */
export const formError = ({ body, headers }: Incoming, otherField: string): Outgoing | undefined => {
  const form = new URLSearchParams(body)
  const names = [...form.keys()]
  if (headers["content-type"]?.split(";")[0]?.trim() !== "application/x-www-form-urlencoded") {
    return oauthError(400, "invalid_request", "The body must be application/x-www-form-urlencoded.")
  }
  if (form.get("grant_type") !== "client_credentials") {
    return oauthError(400, "unsupported_grant_type", "Only client_credentials is supported.")
  }
  if (new Set(names).size < names.length || names.some((name) => name !== "grant_type" && name !== otherField)) {
    return oauthError(400, "invalid_request", "The form has an unknown or repeated field.")
  }
  return undefined
}
