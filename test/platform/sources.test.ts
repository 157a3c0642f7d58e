import { MerchantVat, TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { IntegratorAuth, VippsSpecializedAuth, VippsStandardAuth } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Redacted, Ref, TestClock } from "effect"
import { build, httpClients, reply, serve } from "../support/http.js"

const base64 = (text: string) => Buffer.from(text).toString("base64")
const keys = { clientId: "my id", clientSecret: Redacted.make("s+c&r=t:/%") }
const system = { name: "shop", version: "1.2", pluginName: "plug", pluginVersion: "3" }

describe.each(httpClients)("what goes on the wire, on $name", ({ http }) => {
  const sent = (layerAt: (baseUrl: string) => Layer.Layer<TokenSource.TokenSource, unknown, any>, vat?: string) =>
    Effect.gen(function* () {
      const server = yield* serve((_, response) => reply(response, 200, { access_token: "tok.en-1", scope: "a b" }))
      const source = yield* build(TokenSource.TokenSource, Layer.provide(layerAt(server.url), http))
      const grant = yield* vat === undefined ? source.request : source.requestFor!(MerchantVat.make(vat))
      expect([Redacted.value(grant.value), grant.scope]).toEqual(["tok.en-1", "a b"])
      return { ...server.received[0], source }
    }) as Effect.Effect<any, unknown, never>

  it.scopedLive("IntegratorAuth sends Basic on the raw values, and merchant_vat only for a merchant", () =>
    Effect.gen(function* () {
      expect(
        yield* sent((baseUrl) => IntegratorAuth.layer({ baseUrl, ...keys, ibmClientId: "ibm" }), "FI12345678")
      ).toMatchObject({
        method: "POST",
        path: "/integrator-authentication/connect/token",
        body: "grant_type=client_credentials&merchant_vat=FI12345678",
        headers: {
          authorization: `Basic ${base64("my id:s+c&r=t:/%")}`,
          "content-type": "application/x-www-form-urlencoded",
          "x-ibm-client-id": "ibm"
        }
      })
      const unbound = yield* sent((baseUrl) =>
        IntegratorAuth.layer({ baseUrl, ...keys, clientSecret: Redacted.make("blåbær") })
      )
      expect(unbound).toMatchObject({
        body: "grant_type=client_credentials",
        headers: { authorization: `Basic ${base64("my id:blåbær")}` }
      })
      expect(unbound.headers).not.toHaveProperty("x-ibm-client-id")
    })
  )

  it.scopedLive("VippsStandardAuth sends its keys in headers, and no body", () =>
    Effect.gen(function* () {
      const options = { ...keys, subscriptionKey: Redacted.make("sub-key"), merchantSerialNumber: "123456", system }
      const request = yield* sent((baseUrl) => VippsStandardAuth.layer({ baseUrl, ...options }))
      expect(request).toMatchObject({
        method: "POST",
        path: "/accesstoken/get",
        body: "",
        headers: {
          client_id: "my id",
          client_secret: "s+c&r=t:/%",
          "content-length": "0",
          "ocp-apim-subscription-key": "sub-key",
          "merchant-serial-number": "123456",
          "vipps-system-name": "shop",
          "vipps-system-version": "1.2",
          "vipps-system-plugin-name": "plug",
          "vipps-system-plugin-version": "3"
        }
      })
      expect([request.headers.authorization, request.source.requestFor]).toEqual([undefined, undefined])
    })
  )

  it.scopedLive("VippsSpecializedAuth sends Basic and a form, in which the scope stays text", () =>
    Effect.gen(function* () {
      const request = yield* sent((baseUrl) => VippsSpecializedAuth.layer({ baseUrl, ...keys, scope: "a:read b&c=d" }))
      expect(request).toMatchObject({
        path: "/miami/v1/token",
        body: "grant_type=client_credentials&scope=a%3Aread+b%26c%3Dd",
        headers: { authorization: `Basic ${base64("my id:s+c&r=t:/%")}` }
      })
      expect([request.headers["ocp-apim-subscription-key"], request.source.requestFor]).toEqual([undefined, undefined])
    })
  )
})

describe("against the simulator", () => {
  const wrong = Redacted.make("wrong-value")

  it.scoped.each([
    { auth: IntegratorAuth, change: { clientSecret: wrong }, status: 401, cause: "sandbox and production" },
    {
      auth: VippsStandardAuth,
      change: { clientId: "other" },
      status: 400,
      code: "unauthorized_client",
      cause: "test keys were sent to production"
    },
    {
      auth: VippsStandardAuth,
      change: { clientSecret: wrong },
      status: 401,
      code: "invalid_client",
      cause: "client secret"
    },
    {
      auth: VippsStandardAuth,
      change: { subscriptionKey: wrong },
      status: 401,
      cause: "Check the subscription key: it must"
    },
    {
      auth: VippsSpecializedAuth,
      change: { clientId: "other" },
      status: 400,
      code: "unauthorized_client",
      cause: "test keys were sent to production"
    }
  ])("a refusal keeps the vendor's code and trace id, and points at $cause", ({ auth, cause, change, code, status }) =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const source = yield* build(
        TokenSource.TokenSource,
        auth.layer({ ...simulator, baseUrl: simulator.url, ...change })
      )
      const error = yield* Effect.flip(source.request)
      expect([error._tag, error.vendorStatus, error.code, error.traceId?.length]).toEqual([
        "Unauthorized",
        status,
        code,
        code && 36
      ])
      expect(error.message).toContain(cause)
    }).pipe(Effect.provide(Simulator.layer()))
  )

  it.scoped.each([IntegratorAuth, VippsStandardAuth, VippsSpecializedAuth])(
    "a rotated secret is used by the next renewal (%#)",
    (auth) =>
      Effect.gen(function* () {
        const simulator = yield* Simulator.Simulator
        const vault = yield* Ref.make(simulator.clientSecret)
        const source = auth.layer({ ...simulator, baseUrl: simulator.url, clientSecret: Ref.get(vault) })
        const provider = yield* build(TokenProvider.TokenProvider, Layer.provide(TokenProvider.layer(), source))
        yield* provider.token
        yield* simulator.rotateSecret(Redacted.make("the-next-one"))
        yield* Ref.set(vault, Redacted.make(" the-next-one\n"))
        yield* TestClock.adjust("90 seconds")
        expect((yield* simulator.tokenRequests).map(({ status }) => status)).toEqual([200, 200])
      }).pipe(Effect.provide(Simulator.layer({ lifetime: "100 seconds" })))
  )

  it.scoped.each([
    { clientSecret: Effect.fail("sealed"), says: "failed" },
    { clientSecret: Effect.die("bug"), says: "failed" },
    { clientSecret: Effect.succeed(Redacted.make(" ")), says: "not empty" },
    { clientSecret: Effect.succeed(Redacted.make("a\nb")), says: "no line break" }
  ])("a secret that cannot be had is SecretUnavailable, with nothing sent (%#)", ({ clientSecret, says }) =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const source = yield* build(
        TokenSource.TokenSource,
        IntegratorAuth.layer({ baseUrl: simulator.url, clientId: "id", clientSecret })
      )
      expect(yield* Effect.flip(source.request)).toMatchObject({
        reason: "SecretUnavailable",
        message: expect.stringContaining(says)
      })
      expect(yield* simulator.requests).toEqual([])
    }).pipe(Effect.provide(Simulator.layer()))
  )
})
