/**
 * An `AccessToken` that behaves as plain data, but makes its dates and options only when one is asked for. Few callers
 * ask, and keeping them would cost each merchant half as much again.
 *
 * What they are made from is kept in hidden properties. Private fields would be out of reach of a Proxy or a copy.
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

/** Apart from the token, which may be frozen. */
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

/** Gives what `{}` gives, but V8 sizes a constructor's objects to fit their properties. */
function Blank(): void {}
Blank.prototype = Object.prototype

export const makeToken = (vat: MerchantVat | undefined, facts: Facts, issuedAt: number): AccessToken => {
  // The properties are added below.
  const token = Reflect.construct(Blank, []) as { -readonly [K in keyof AccessToken]: AccessToken[K] }
  token.value = facts.value
  Object.defineProperty(token, VAT, { value: vat })
  Object.defineProperty(token, ISSUED_AT, { value: issuedAt })
  Object.defineProperty(token, LIFETIME, { value: facts.lifetime })
  Object.defineProperty(token, SCOPE, { value: facts.scope })
  return Object.defineProperties(token, shared)
}

/** The same token in ordinary properties, for a reader that is sure to ask for them. */
export const makeFullToken = (vat: MerchantVat | undefined, facts: Facts, issuedAt: number): AccessToken => ({
  value: facts.value,
  ...details(vat, facts, issuedAt)
})

/** By content. `Equal.equals` would hash both tokens and keep the hashes. */
export const sameSecret = (a: Redacted.Redacted, b: Redacted.Redacted): boolean =>
  Redacted.value(a) === Redacted.value(b)
