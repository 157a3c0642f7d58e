/** Reading a token, and the options. */
import { AccessToken, RefreshSchedule, TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { describe, expect, it } from "@effect/vitest"
import { Duration, Effect, Exit, Layer, Option, TestClock } from "effect"
import { configError, isEffect4 } from "../support/major.js"
import { DK, FakeSource, start, valueOf } from "../support/source.js"

describe("reading", () => {
  it.effect("the accessors give, describe and invalidate tokens", () =>
    Effect.gen(function* () {
      yield* TestClock.adjust(5000)
      const token = yield* TokenProvider.tokenFor(DK)
      expect([token.issuedAt.epochMillis, token.expiresAt.epochMillis]).toEqual([5000, 1_005_000])
      expect(Duration.toSeconds(AccessToken.lifetime(token))).toBe(1000)
      expect({ ...token }).toMatchObject({ merchantVat: Option.some(DK), scope: Option.some("all") })
      expect((yield* TokenProvider.token).merchantVat).toEqual(Option.none())
      yield* TokenProvider.invalidate(token)
      expect(valueOf(yield* TokenProvider.tokenFor(DK))).toBe(`${DK}#2`)
    }).pipe(
      Effect.provide(
        Layer.provide(TokenProvider.layer(), Layer.succeed(TokenSource.TokenSource, new FakeSource().service))
      )
    )
  )

  it.scoped("all spellings of a VAT number share one token", () =>
    Effect.gen(function* () {
      const { read, source } = yield* start()
      expect(yield* Effect.forEach(["dk 12 34 56 78", DK, "DK-12345678"], (vat) => read(vat))).toEqual(
        Array(3).fill(`${DK}#1`)
      )
      expect(source.calls).toHaveLength(1)
      expect(Effect.runFork(read("dk12345678")).unsafePoll()).toEqual(Exit.succeed(`${DK}#1`))
    })
  )

  it.scoped("a malformed or missing VAT number sends nothing and never gets the unbound token", () =>
    Effect.gen(function* () {
      const { provider, source } = yield* start()
      yield* provider.token
      for (const vat of ["", " ", "DK1", undefined, null]) {
        expect(yield* Effect.flip(provider.tokenFor(vat as any))).toMatchObject({
          _tag: "InvalidVat",
          reason: "Format"
        })
      }
      expect(source.calls).toHaveLength(1)
    })
  )

  it.scoped("a source without merchant tokens gives Unsupported, and holds nothing for the merchant", () =>
    Effect.gen(function* () {
      const service = { id: "unbound only", request: new FakeSource().service.request }
      const provider = yield* Effect.provideService(TokenProvider.make(), TokenSource.TokenSource, service)
      expect(yield* Effect.flip(provider.tokenFor("dk12345678"))).toMatchObject({
        reason: "Unsupported",
        input: "dk12345678"
      })
      expect(valueOf(yield* provider.token)).toBe("unbound#1")
    })
  )

  it.scoped.each([
    ["capacity", 0],
    ["capacity", 1.5],
    ["concurrency", -1],
    ["concurrency", NaN],
    ["lookUpConcurrency", 0],
    ["timeout", 0],
    ["timeout", "soon"],
    ["idleTimeout", -5],
    ["refresh", "1 hour"],
    ["retry", 2]
  ] as const)("%j fails the layer with an error that names the option", ([field, value]) =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(start({ [field]: value }))
      expect(error).toMatchObject({
        ...configError(field),
        ...(!isEffect4 && { _op: "InvalidData" }),
        message: expect.stringMatching(`^${isEffect4 ? "SourceError: " : ""}Expected ${field} to be a \\w+`)
      })
    })
  )

  it.scoped("the limits can be lifted", () =>
    Effect.gen(function* () {
      const { read } = yield* start({
        capacity: Infinity,
        concurrency: Infinity,
        idleTimeout: Infinity,
        timeout: Infinity
      })
      expect(yield* read()).toBe(`${DK}#1`)
    })
  )

  it.each([{ from: -0.1 }, { to: 1.1 }, { from: 0.9 }, { from: NaN }])("beforeExpiry refuses %j", (options) => {
    expect(() => RefreshSchedule.beforeExpiry(options)).toThrow("needs 0 <= from <= to <= 1")
    expect(RefreshSchedule.beforeExpiry({ from: 0, to: 1 })).toBeDefined()
  })
})

it.scoped("a provider says which source and platform its tokens are for", () =>
  Effect.gen(function* () {
    const source = new FakeSource()
    Object.assign(source.service, { platform: "Vipps" })
    expect((yield* start({}, source)).provider.source).toEqual({ id: "fake", platform: "Vipps" })
  })
)
