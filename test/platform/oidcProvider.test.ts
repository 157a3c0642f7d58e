import type { RequestListener } from "node:http"
import { TokenProvider } from "@effect-mobilepay/core"
import { IntegratorAuth } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { expect, it } from "@effect/vitest"
import { Effect, Layer, Redacted } from "effect"
import { createRemoteJWKSet, exportJWK, generateKeyPair, jwtVerify } from "jose"
import Provider from "oidc-provider"
import { build, listen } from "../support/http.js"

const authorizationServer = Effect.gen(function* () {
  let handle: RequestListener
  const url = yield* listen((request, response) => handle(request, response))
  const key = yield* Effect.promise(async () =>
    exportJWK((await generateKeyPair("RS256", { extractable: true })).privateKey)
  )
  handle = new Provider(url, {
    jwks: { keys: [key] },
    clients: [
      {
        client_id: "till",
        client_secret: "till-secret",
        grant_types: ["client_credentials"],
        redirect_uris: [],
        response_types: []
      }
    ],
    routes: { token: "/integrator-authentication/connect/token" },
    ttl: { ClientCredentials: 4 },
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      resourceIndicators: {
        defaultResource: () => "urn:pos",
        getResourceServerInfo: () => ({ scope: "", accessTokenFormat: "jwt" })
      }
    },
    extraTokenClaims: (context: any) => ({ merchant_vat: context.oidc.body.merchant_vat })
  }).callback()
  return url
})

const providerAt = (baseUrl: string, secret: string) =>
  build(
    TokenProvider.TokenProvider,
    TokenProvider.layer().pipe(
      Layer.provide(IntegratorAuth.layer({ baseUrl, clientId: "till", clientSecret: Redacted.make(secret) })),
      Layer.provide(FetchHttpClient.layer)
    )
  )

it.scopedLive("an independent OAuth server issues and renews a signed token for the merchant", () =>
  Effect.gen(function* () {
    const url = yield* authorizationServer
    const provider = yield* providerAt(url, "till-secret")
    const keys = createRemoteJWKSet(new URL(`${url}/jwks`))
    const claims = Effect.flatMap(provider.tokenFor("dk 12 34 56 78"), (token) =>
      Effect.promise(async () => ({
        ...(await jwtVerify(Redacted.value(token.value), keys, { issuer: url, clockTolerance: 1 })).payload,
        issuedAt: token.issuedAt.epochMillis
      }))
    )
    const first = yield* claims
    yield* Effect.sleep("4 seconds")
    const readAt = Date.now()
    const second = yield* claims
    expect([first, second]).toMatchObject(Array(2).fill({ merchant_vat: "DK12345678", client_id: "till" }))
    expect(second.jti).not.toBe(first.jti)
    expect(second.issuedAt).toBeLessThan(readAt)

    const error = yield* Effect.flip((yield* providerAt(url, "wrong-secret")).token)
    expect(error).toMatchObject({ _tag: "Unauthorized", vendorStatus: 401, code: "invalid_client" })
  })
)
