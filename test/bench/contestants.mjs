// Each contestant is built from a vendor, `(vat) => Promise<string>`, and gives `read: (vat) => Effect`.
import { bearerTokenAuthenticationPolicy, createPipelineRequest } from "@azure/core-rest-pipeline"
import { OAuth2Client, OAuth2Fetch } from "@badgateway/oauth2-client"
import { TokenError, TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { Cache, Duration, Effect, Redacted } from "effect"

export const LIFETIME = 3_600_000

export const vatOf = (n) => Buffer.from(`DK${String(n).padStart(8, "0")}`).toString("latin1")

let issued = 0
/** A vendor that answers at once, with a new token of 1,000 bytes. */
export const instantVendor = () => Promise.resolve(Buffer.from(String(issued++).padEnd(1000, "x")).toString("latin1"))

/** The peers keep one token each, so an app holds one of them per merchant. */
const perMerchant = (make) => {
  const all = new Map()
  return (vat) => all.get(vat) ?? all.set(vat, make(vat)).get(vat)
}

export const makeProvider = (vendor, options) => {
  const requestFor = (vat) =>
    Effect.tryPromise({
      try: () => vendor(vat),
      catch: ({ status }) =>
        status === 401
          ? new TokenError.Unauthorized({ vendorStatus: status })
          : new TokenError.Network({ reason: "Server", vendorStatus: status })
    }).pipe(
      Effect.map((token) => ({
        value: Redacted.make(token),
        expiresIn: Duration.millis(LIFETIME),
        scope: "integrator_scope"
      }))
    )
  const source = { id: "bench", request: requestFor(undefined), requestFor }
  return Effect.provideService(TokenProvider.make(options), TokenSource.TokenSource, source)
}

export const makeBadgateway = (vendor) => {
  const client = new OAuth2Client({ clientId: "bench" })
  const wrapperOf = perMerchant(
    (vat) =>
      new OAuth2Fetch({
        client,
        getNewToken: async () => ({
          accessToken: await vendor(vat),
          expiresAt: Date.now() + LIFETIME,
          refreshToken: null
        })
      })
  )
  return (vat) => wrapperOf(vat).getAccessToken()
}

export const contestants = {
  "effect-mobilepay": (vendor) => Effect.map(makeProvider(vendor), (provider) => provider.tokenFor),

  "@badgateway/oauth2-client": (vendor) =>
    Effect.sync(() => {
      const read = makeBadgateway(vendor)
      return (vat) => Effect.promise(() => read(vat))
    }),

  "@azure/core-rest-pipeline": (vendor) =>
    Effect.sync(() => {
      const policyOf = perMerchant((vat) =>
        bearerTokenAuthenticationPolicy({
          scopes: "pos",
          credential: {
            getToken: async () => ({ token: await vendor(vat), expiresOnTimestamp: Date.now() + LIFETIME })
          }
        })
      )
      // The policy only puts its token on a request. Nothing is sent: `next` answers in its place.
      const request = createPipelineRequest({ url: "https://bench.invalid" })
      const answer = Promise.resolve({ request, status: 200, headers: request.headers })
      return (vat) => Effect.promise(() => policyOf(vat).sendRequest(request, () => answer))
    }),

  "Effect's Cache": (vendor) =>
    Effect.map(
      Cache.make({
        capacity: 100_000,
        timeToLive: LIFETIME - 30_000,
        lookup: (vat) => Effect.tryPromise(() => vendor(vat))
      }),
      (cache) => (vat) => cache.get(vat)
    )
}

/** The least that a read can do: Effect.suspend, a Map look-up and a clock read. */
export const floor = (vendor) =>
  Effect.sync(() => {
    const tokens = new Map()
    const fetch = (vat) =>
      Effect.promise(async () => tokens.set(vat, { token: await vendor(vat), until: Date.now() + LIFETIME }))
    return (vat) =>
      Effect.suspend(() => {
        const held = tokens.get(vat)
        return held !== undefined && Date.now() < held.until ? Effect.succeed(held.token) : fetch(vat)
      })
  })
