import { createSecretKey, type KeyObject } from "node:crypto"
import * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"

type Checked<A> = Effect.Effect<A, ConfigError.ConfigError>

/** Returns the text of a setting. A JavaScript caller may pass a plain string, or nothing. */
const textOf = (input: unknown): string => {
  const value = Redacted.isRedacted(input) ? Redacted.value(input) : input
  return typeof value === "string" ? value.trim() : ""
}

/** Removes surrounding quotes, which `docker --env-file` keeps although a shell would drop them. */
const unquote = (text: string): string => /^(["'])(.*)\1$/s.exec(text)?.[2]?.trim() ?? text

const refuse = (name: string, text: string, expected: string): Checked<never> => {
  const message = `Expected ${name} to be ${expected}`
  return Effect.fail(text === "" ? ConfigError.MissingData([name], message) : ConfigError.InvalidData([name], message))
}

export const encryptionKeyFrom = (input: unknown, name: string): Checked<KeyObject> => {
  const text = textOf(input)
  if (unquote(text) !== text) return refuse(name, text, "base64 with no quotes around it. Remove the quotes")
  // The text is checked with a pattern, because Buffer.from silently skips characters that are not base64.
  return /^[\w+/-]{43}=?$/.test(text)
    ? Effect.succeed(createSecretKey(Buffer.from(text, "base64")))
    : refuse(name, text, "32 random bytes as base64. Make a key with: openssl rand -base64 32")
}

export const urlFrom = (input: unknown, name: string): Checked<string> => {
  const text = unquote(textOf(input)).replace(/^valkey(?=s?:)/i, "redis")
  const url = !/\s/.test(text) && URL.canParse(text) ? new URL(text) : undefined
  return url !== undefined && isRedisUrl(url)
    ? Effect.succeed(url.href)
    : refuse(
        name,
        text,
        "a redis://, rediss://, valkey:// or valkeys:// URL with a host, and with any password percent-encoded"
      )
}

const isRedisUrl = ({ hash, hostname, password, pathname, protocol, username }: URL): boolean =>
  /^rediss?:$/.test(protocol) &&
  hostname !== "" &&
  hash === "" &&
  /^\/?\d*$/.test(pathname) &&
  Either.isRight(Either.try(() => decodeURIComponent(`${username}:${password}`)))

/** Returns the key prefix. Quotes around it are kept, because existing entries may have been stored with them. */
export const prefixFrom = (input: string | undefined): string => textOf(input) || "mobilepay"
