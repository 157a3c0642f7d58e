/** The validation rule for each kind of configured value. */
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"
import { type Rule, unquote } from "./fields.js"

const matching =
  (pattern: RegExp, expected: string): Rule<string> =>
  (text) =>
    pattern.test(text) ? Either.right(text) : Either.left(expected)

/** Makes a rule ignore surrounding quotes. It is not for credentials, which may really begin and end with a quote. */
const unquoted =
  <A>(rule: Rule<A>): Rule<A> =>
  (text) =>
    rule(unquote(text))

export const headerValue = matching(/^[ -~]+$/, "printable ASCII characters only, since it goes in an HTTP header")

/**
 * A client id for Basic credentials cannot contain a colon, because the id ends at the first one (RFC 7617 section 2).
 */
export const basicUser = matching(/^[ -9;-~]+$/, "printable ASCII characters other than a colon")

/**
 * A secret for Basic credentials can be any text but control characters (RFC 7617 section 2). A lone surrogate is
 * rejected, because it has no UTF-8 form.
 */
export const basicPassword = matching(/^[^\p{Cc}\p{Cs}]+$/u, "text with no line break or other control character")

/** A scope has the characters that RFC 6749 section 3.3 allows. */
export const scope = unquoted(matching(/^[ !#-[\]-~]+$/, "scope names separated by spaces"))

export const systemVersion = unquoted(matching(/^\d+\.\d+\.\d+$/, "Major.Minor.Build, as in 2.1.0"))

export const systemName = unquoted(matching(/^[ -~]{1,30}$/, "at most 30 printable ASCII characters"))

/** Merchant serial numbers have 4 to 7 digits today. More are allowed, because the numbers have grown before. */
export const merchantSerialNumber: Rule<string> = Object.assign(
  unquoted(matching(/^\d{4,10}$/, "a merchant serial number of 4 to 10 digits")),
  { takesNumbers: true }
)

export const redacted =
  (rule: Rule<string>): Rule<Redacted.Redacted> =>
  (text) =>
    Either.map(rule(text), Redacted.make)

/** Makes a rule that accepts one of the given names, in any letter case, and returns the value for that name. */
export const oneOf =
  <A>(choices: Readonly<Record<string, A>>): Rule<A> =>
  (text) => {
    const choice = Object.entries(choices).find(([name]) => name.toLowerCase() === unquote(text).toLowerCase())
    return choice === undefined ? Either.left(Object.keys(choices).join(" or ")) : Either.right(choice[1])
  }

const loopback = /^(?:localhost|127\.\d+\.\d+\.\d+|\[::1\])$/

/** Accepts a URL to which it is safe to send credentials. */
const secureUrl: Rule<URL> = unquoted((text) => {
  // White space is rejected here, because the URL parser would silently drop a line break or a tab.
  const url = !/\s/.test(text) && URL.canParse(text) ? new URL(text) : undefined
  if (url?.protocol !== "https:" && !(url?.protocol === "http:" && loopback.test(url.hostname))) {
    return Either.left("an https:// URL, or an http:// one on loopback")
  }
  return url.username === "" && url.password === "" && url.hash === ""
    ? Either.right(url)
    : Either.left("a URL with no user name, password or fragment")
})

export const tokenUrl: Rule<string> = (text) => Either.map(secureUrl(text), ({ href }) => href)

/** Accepts a gateway's URL, and removes a trailing slash or the route that the vendor's portal shows after it. */
export const baseUrl: Rule<string> = (text) =>
  Either.flatMap(secureUrl(text), (url) =>
    url.search === ""
      ? Either.right(url.origin + url.pathname.replace(/(?:\/integrator-authentication)?\/*$/, ""))
      : Either.left("a URL with no query")
  )
