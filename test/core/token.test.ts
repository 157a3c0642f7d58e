import { deepStrictEqual } from "node:assert"
import { describe, expect, it } from "@effect/vitest"
import { DateTime, Effect, Option } from "effect"
import { DK, start } from "../support/source.js"

describe("a token acts as plain data", () => {
  it.scoped.each<{ how: string; wrap: (token: any) => any }>([
    { how: "a Proxy", wrap: (token) => new Proxy(token, {}) },
    { how: "a Proxy that passes itself on", wrap: (token) => new Proxy(token, { get: Reflect.get }) },
    { how: "an heir", wrap: (token) => Object.create(token) },
    { how: "a copy by descriptors", wrap: (token) => Object.create(null, Object.getOwnPropertyDescriptors(token)) },
    { how: "a spread", wrap: (token) => ({ ...token }) },
    { how: "a frozen one", wrap: Object.freeze }
  ])("$how can be read and invalidated", ({ wrap }) =>
    Effect.gen(function* () {
      const { provider, read } = yield* start()
      const token = wrap(yield* provider.tokenFor(DK))
      expect([token.issuedAt.epochMillis, token.expiresAt.epochMillis, token.merchantVat, token.scope]).toEqual([
        0,
        1_000_000,
        Option.some(DK),
        Option.some("all")
      ])
      expect(token.expiresAt).toBe(token.expiresAt)
      yield* provider.invalidate(token)
      expect(yield* read()).toBe(`${DK}#2`)
    })
  )

  it.scoped("it equals its copy, has five keys, and its properties can be replaced", () =>
    Effect.gen(function* () {
      const token = yield* (yield* start()).provider.tokenFor(DK)
      deepStrictEqual(token, { ...token })
      expect(Reflect.ownKeys({ ...token })).toEqual(["value", "issuedAt", "expiresAt", "merchantVat", "scope"])
      const expiresAt = DateTime.unsafeMake(5)
      const heir = Object.assign(Object.create(token), { expiresAt })
      expect(Object.getOwnPropertyDescriptors(heir)).toEqual(Object.getOwnPropertyDescriptors({ expiresAt }))
      expect(token.expiresAt.epochMillis).toBe(1_000_000)
      expect(Object.assign(token, { expiresAt }).expiresAt).toBe(expiresAt)
    })
  )
})
