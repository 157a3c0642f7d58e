/** What each kind of configured value may look like. */
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"
import { type Rule, unquote } from "./fields.js"

const matching =
  (pattern: RegExp, expected: string): Rule<string> =>
  (text) =>
    pattern.test(text) ? Either.right(text) : Either.left(expected)

/** For a value that cannot begin and end with a quote of its own. A credential can, so it is sent as it is. */
const unquoted =
  <A>(rule: Rule<A>): Rule<A> =>
  (text) =>
    rule(unquote(text))

export const headerValue = matching(/^[ -~]+$/, "printable ASCII characters only, since it goes in an HTTP header")

/** RFC 7617 section 2: the user id of Basic credentials ends at the first colon. */
export const basicUser = matching(/^[ -9;-~]+$/, "printable ASCII characters other than a colon")

/** RFC 7617 section 2: any text but control characters. Half a surrogate pair has no UTF-8 form. */
export const basicPassword = matching(/^[^\p{Cc}\p{Cs}]+$/u, "text with no line break or other control character")

/** RFC 6749 section 3.3. */
export const scope = unquoted(matching(/^[ !#-[\]-~]+$/, "scope names separated by spaces"))

export const systemVersion = unquoted(matching(/^\d+\.\d+\.\d+$/, "Major.Minor.Build, as in 2.1.0"))

export const systemName = unquoted(matching(/^[ -~]{1,30}$/, "at most 30 printable ASCII characters"))

/** Today's have 4 to 7 digits, and they have grown before. */
export const merchantSerialNumber: Rule<string> = Object.assign(
  unquoted(matching(/^\d{4,10}$/, "a merchant serial number of 4 to 10 digits")),
  { takesNumbers: true }
)

export const redacted =
  (rule: Rule<string>): Rule<Redacted.Redacted> =>
  (text) =>
    Either.map(rule(text), Redacted.make)

/** The value under one of the names, in any letter case. */
export const oneOf =
  <A>(choices: Readonly<Record<string, A>>): Rule<A> =>
  (text) => {
    const choice = Object.entries(choices).find(([name]) => name.toLowerCase() === unquote(text).toLowerCase())
    return choice === undefined ? Either.left(Object.keys(choices).join(" or ")) : Either.right(choice[1])
  }

const loopback = /^(?:localhost|127\.\d+\.\d+\.\d+|\[::1\])$/

/** A URL to which credentials may be sent. */
export const secureUrl: Rule<URL> = unquoted((text) => {
  // The parser would drop a line break or a tab without a word.
  const url = !/\s/.test(text) && URL.canParse(text) ? new URL(text) : undefined
  if (url?.protocol !== "https:" && !(url?.protocol === "http:" && loopback.test(url.hostname))) {
    return Either.left("an https:// URL, or an http:// one on loopback")
  }
  return url.username === "" && url.password === "" && url.hash === ""
    ? Either.right(url)
    : Either.left("a URL with no user name, password or fragment")
})

/** A gateway's URL, without a trailing slash or the route that the vendor's portal shows with it. */
export const baseUrl: Rule<string> = (text) =>
  Either.flatMap(secureUrl(text), (url) =>
    url.search === ""
      ? Either.right(url.origin + url.pathname.replace(/(?:\/integrator-authentication)?\/*$/, ""))
      : Either.left("a URL with no query")
  )
