import * as DateTime from "effect/DateTime"
import * as Inspectable from "effect/Inspectable"
import * as Option from "effect/Option"
import type * as Redacted from "effect/Redacted"
import type { AccessToken } from "../AccessToken.js"
import type { MerchantVat } from "../MerchantVat.js"
import type { Key } from "./entry.js"
import type { Supplied } from "./supplier.js"

/**
 * An `AccessToken` that makes its dates and options when they are asked for. Few callers ask, and keeping them would
 * cost each merchant half as much again. They are the object's own properties, so a spread copies them.
 */
export class Token implements AccessToken {
  readonly value: Redacted.Redacted
  declare readonly issuedAt: DateTime.Utc
  declare readonly expiresAt: DateTime.Utc
  declare readonly merchantVat: Option.Option<MerchantVat>
  declare readonly scope: Option.Option<string>
  readonly #key: Key
  readonly #issuedAt: number
  readonly #lifetime: number
  readonly #scope: string | undefined

  static readonly #onDemand: PropertyDescriptorMap = {
    issuedAt: onDemand((token) => DateTime.unsafeMake(token.#issuedAt)),
    expiresAt: onDemand((token) => DateTime.unsafeMake(token.#issuedAt + token.#lifetime)),
    merchantVat: onDemand((token) => Option.fromNullable(token.#key)),
    scope: onDemand((token) => Option.fromNullable(token.#scope))
  }

  constructor(key: Key, { lifetime, scope, value }: Supplied, issuedAt: number) {
    this.value = value
    this.#key = key
    this.#issuedAt = issuedAt
    this.#lifetime = lifetime
    this.#scope = scope
    Object.defineProperties(this, Token.#onDemand)
  }

  [Inspectable.NodeInspectSymbol](): unknown {
    return Object.fromEntries(Object.entries(this))
  }
}

function onDemand(make: (token: Token) => unknown): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: Token) {
      return make(this)
    }
  }
}
