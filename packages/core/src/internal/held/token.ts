/**
 * Builds an `AccessToken` that behaves as plain data, but creates its dates and options only when one is read. Few
 * callers read them, and keeping them would add half to each merchant's memory.
 *
 * The raw values are kept in hidden properties, because a Proxy or a copy of the token could not reach private fields.
 */
import * as DateTime from "effect/DateTime"
import * as Inspectable from "effect/Inspectable"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import type { AccessToken } from "../../AccessToken.js"
import type { MerchantVat } from "../../MerchantVat.js"

export interface Facts {
  readonly value: Redacted.Redacted
  readonly scope: string | undefined
  readonly lifetime: number
}

const VAT = Symbol("vat")
const ISSUED_AT = Symbol("issuedAt")
const LIFETIME = Symbol("lifetime")
const SCOPE = Symbol("scope")

interface Hidden {
  readonly [VAT]: MerchantVat | undefined
  readonly [ISSUED_AT]: number
  readonly [LIFETIME]: number
  readonly [SCOPE]: string | undefined
}

type Details = Omit<AccessToken, "value">

/** Caches the dates and options outside the token, because the app may have frozen the token. */
const made = new WeakMap<Hidden, Details>()

const details = (vat: MerchantVat | undefined, facts: Omit<Facts, "value">, issuedAt: number): Details => ({
  issuedAt: DateTime.unsafeMake(issuedAt),
  expiresAt: DateTime.unsafeMake(issuedAt + facts.lifetime),
  merchantVat: Option.fromNullable(vat),
  scope: Option.fromNullable(facts.scope)
})

const detailsOf = (token: Hidden): Details => {
  const known =
    made.get(token) ?? details(token[VAT], { lifetime: token[LIFETIME], scope: token[SCOPE] }, token[ISSUED_AT])
  made.set(token, known)
  return known
}

const onDemand = (name: keyof Details): PropertyDescriptor => ({
  enumerable: true,
  configurable: true,
  get(this: Hidden) {
    return detailsOf(this)[name]
  },
  set(this: Hidden, value: unknown) {
    Object.defineProperty(this, name, { value, enumerable: true, configurable: true, writable: true })
  }
})

function withoutGetters(this: object): object {
  return { ...this }
}

const shared: PropertyDescriptorMap = {
  issuedAt: onDemand("issuedAt"),
  expiresAt: onDemand("expiresAt"),
  merchantVat: onDemand("merchantVat"),
  scope: onDemand("scope"),
  [Inspectable.NodeInspectSymbol]: { get: () => withoutGetters }
}

/**
 * This constructor gives an ordinary empty object. V8 sizes such objects to fit their properties, which saves memory.
 */
function Blank(): void {}
Blank.prototype = Object.prototype

export const makeToken = (vat: MerchantVat | undefined, facts: Facts, issuedAt: number): AccessToken => {
  // The cast is safe, because the properties are added below.
  const token = Reflect.construct(Blank, []) as { -readonly [K in keyof AccessToken]: AccessToken[K] }
  token.value = facts.value
  Object.defineProperty(token, VAT, { value: vat })
  Object.defineProperty(token, ISSUED_AT, { value: issuedAt })
  Object.defineProperty(token, LIFETIME, { value: facts.lifetime })
  Object.defineProperty(token, SCOPE, { value: facts.scope })
  return Object.defineProperties(token, shared)
}

/** Builds a token with ordinary properties, for a reader that is certain to use them. */
export const makeFullToken = (vat: MerchantVat | undefined, facts: Facts, issuedAt: number): AccessToken => ({
  value: facts.value,
  ...details(vat, facts, issuedAt)
})

/** Compares two secrets by content. `Equal.equals` would hash both of them and keep the hashes in memory. */
export const sameSecret = (a: Redacted.Redacted, b: Redacted.Redacted): boolean =>
  Redacted.value(a) === Redacted.value(b)
