import { randomUUID } from "node:crypto"
import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { text } from "node:stream/consumers"
import { RefreshSchedule, TokenProvider } from "@effect-mobilepay/core"
import {
  IntegratorAuth,
  PosClient,
  VippsClient,
  VippsStandardAuth,
  VippsWebhook
} from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { HttpBody, type HttpClient } from "@effect/platform"
import { Console, Deferred, Effect, Layer, Redacted, Schema } from "effect"

const DANISH = "DK12345678"

// Tokens live for 12 seconds and are renewed early, so that there is something to see.
const refresh = RefreshSchedule.beforeExpiry({ from: 0.15, to: 0.2 })
const MobilePay = Layer.provide(TokenProvider.layer({ refresh }), IntegratorAuth.layerConfig())
const Vipps = Layer.provide(TokenProvider.layer(), VippsStandardAuth.layerConfig())

const requestCount = Effect.flatMap(Simulator.Simulator, (vendor) =>
  Effect.map(vendor.tokenRequests, (log) => log.length)
)

const heading = (text: string): Effect.Effect<void> => Console.log(`\n${text}`)

const twoMerchants = Effect.gen(function* () {
  yield* heading("1. Each merchant gets its own token, which prints as <redacted>")
  for (const vat of [DANISH, "fi 1234567-8"]) {
    const token = yield* TokenProvider.tokenFor(vat)
    yield* Console.log(`   Token for ${vat}:`, token.value)
  }
})

const manyCallers = Effect.gen(function* () {
  yield* heading("2. Concurrent callers share one request")
  const before = yield* requestCount
  yield* Effect.replicateEffect(TokenProvider.tokenFor(DANISH), 1000, { concurrency: "unbounded" })
  yield* Console.log(
    `   1000 callers at once made ${(yield* requestCount) - before} token request.`
  )
})

const renewalAndOutage = Effect.gen(function* () {
  const vendor = yield* Simulator.Simulator
  yield* heading("3. A token is renewed in the background")
  const read = TokenProvider.tokenFor(DANISH)
  const first = yield* read
  yield* Effect.sleep("3 seconds")
  const readAt = Date.now()
  const second = yield* read
  yield* Console.log(
    `   The token is ${second === first ? "the same" : "new"}, fetched ${readAt - second.issuedAt.epochMillis} ms before anyone asked.`
  )

  yield* heading("4. Calls continue while the vendor is down")
  yield* Console.log("   The next renewal will fail, and the library will log a warning about it:")
  yield* vendor.inject({ status: 503 })
  yield* Effect.sleep("3 seconds")
  const during = yield* read
  yield* Console.log(
    `   The vendor is down, and callers get ${during === second ? "the cached token" : "another token"}.`
  )
  yield* vendor.recover
  yield* Effect.repeat(Effect.delay(read, "100 millis"), { while: (token) => token === during })
  yield* Console.log("   The vendor is back, and the token has been renewed.")
})

const threeErrors = Effect.gen(function* () {
  const vendor = yield* Simulator.Simulator
  const attempt = (vat: string): Effect.Effect<unknown, never, TokenProvider.TokenProvider> =>
    Effect.catchTags(TokenProvider.tokenFor(vat), {
      InvalidVat: (error) => Console.log(`   InvalidVat: ${error.message}`),
      Network: (error) => Console.log(`   Network: ${error.message}`),
      Unauthorized: (error) => Console.log(`   Unauthorized: ${error.message}`)
    })
  yield* heading("5. There are three typed errors")
  yield* attempt("SE123456789001")
  yield* vendor.inject({ status: 503, times: 3 })
  yield* attempt("DK90000028")
  yield* vendor.rotateSecret(Redacted.make("a secret that we were not told"))
  yield* attempt("FI90000040")
  yield* vendor.rotateSecret(vendor.clientSecret)
})

type Call = Effect.Effect<unknown, VippsClient.ClientError, VippsClient.VippsClient>

const post = (path: string, body: object): Call =>
  VippsClient.VippsClient.pipe(
    Effect.flatMap(({ client }) =>
      client.post(path, {
        headers: { "Idempotency-Key": randomUUID() },
        body: HttpBody.unsafeJson(body)
      })
    ),
    Effect.flatMap((response) => response.json)
  )

const create = (reference: string): Call =>
  post("/epayment/v1/payments", {
    reference,
    amount: { currency: "DKK", value: 4900 },
    paymentMethod: { type: "WALLET" },
    userFlow: "WEB_REDIRECT",
    returnUrl: "https://shop.example/thanks"
  })

const apiCalls = Effect.gen(function* () {
  yield* heading("6. The clients add the token to API calls")
  yield* create("order-0001")
  yield* (yield* Simulator.Simulator).approve("order-0001")
  const stores = (yield* PosClient.PosClient).forMerchant(DANISH).get("/pos/v10/stores")
  const payment = (yield* VippsClient.VippsClient).client.get("/epayment/v1/payments/order-0001")
  yield* Console.log(`   PoS V10 says ${yield* (yield* stores).text}`)
  yield* Console.log(`   ePayment says ${(yield* (yield* payment).text).slice(0, 48)}…`)
  yield* heading("7. A revoked token is replaced, and the call is sent again")
  yield* (yield* Simulator.Simulator).revokeAll
  yield* Console.log(
    `   With every token revoked, the two calls return ${(yield* stores).status} and ${(yield* payment).status}.`
  )
})

const wholePayment = Effect.gen(function* () {
  // A receiver on loopback, as a shop would have one on the internet.
  const arrived = yield* Deferred.make<VippsWebhook.Delivery>()
  const receiver = yield* Effect.acquireRelease(
    Effect.sync(() =>
      createServer((request, response) => {
        void text(request).then((body) => {
          response.writeHead(204).end()
          Effect.runFork(Deferred.succeed(arrived, { headers: request.headers, body }))
        })
      })
    ),
    (server) => Effect.sync(() => server.close())
  )
  yield* Effect.promise(() => once(receiver.listen(0, "127.0.0.1"), "listening"))
  const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/webhook`
  const { secret } = yield* Schema.decodeUnknown(
    Schema.Struct({ secret: Schema.Redacted(Schema.String) })
  )(yield* post("/webhooks/v1/webhooks", { url, events: ["epayments.payment.authorized.v1"] }))

  yield* heading("8. A payment is approved, and its webhook arrives")
  yield* Console.log("   A payment is created:", yield* create("order-0002"))
  yield* (yield* Simulator.Simulator).approve("order-0002")
  const delivery = yield* Deferred.await(arrived)
  const forged = yield* Effect.match(
    VippsWebhook.verify({ ...delivery, secrets: secret, url, body: "{}" }),
    { onSuccess: () => "accepted", onFailure: ({ reason }) => `rejected: ${reason}` }
  )
  yield* Console.log(`   The customer approves. A forged webhook is ${forged}.`)
  yield* VippsWebhook.verify({ ...delivery, secrets: secret, url })
  yield* Console.log("   The vendor's webhook is verified:", delivery.body)
}).pipe(Effect.scoped)

const Clients = Layer.merge(
  Layer.provide(PosClient.layerConfig(), MobilePay),
  Layer.provide(VippsClient.layerConfig(), Vipps)
)

type Tour = Effect.Effect<void, { readonly message: string }, HttpClient.HttpClient>

export const tour: Tour = Effect.gen(function* () {
  yield* Console.log(
    `No MOBILEPAY_ or VIPPS_ variables are set: using the simulator on ${(yield* Simulator.Simulator).url}`
  )
  for (const step of [twoMerchants, manyCallers, renewalAndOutage, threeErrors])
    yield* Effect.provide(step, MobilePay)
  yield* Effect.provide(Effect.zipRight(apiCalls, wholePayment), Clients)
}).pipe(
  Effect.provide(
    Layer.provideMerge(Simulator.layerVariables, Simulator.layerServer({ lifetime: "12 seconds" }))
  )
)
