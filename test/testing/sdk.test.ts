import { VippsWebhook } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { expect, it, vi } from "@effect/vitest"
import { Effect, Redacted } from "effect"
import { reply, serve } from "../support/http.js"
import { eventually } from "../support/process.js"

const names = ["created", "authorized", "captured", "refunded", "cancelled"] as const

it.scopedLive("the vendor's own SDK takes a whole payment on the strict simulator", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const receiver = yield* serve((_, response) => reply(response, 200))
    const url = `${receiver.url}/webhook?shop=1`

    // The SDK has the vendor's hosts built in, so every request of the global fetch goes to the simulator instead.
    const realFetch = fetch
    yield* Effect.addFinalizer(() => Effect.sync(() => vi.unstubAllGlobals()))
    vi.stubGlobal("fetch", async (input: Request | string, init?: RequestInit) => {
      const request = new Request(input, init)
      const body = request.method === "POST" ? await request.text() : undefined
      return realFetch(simulator.url + new URL(request.url).pathname, {
        method: request.method,
        headers: request.headers,
        body
      })
    })

    const secret = yield* Effect.promise(async () => {
      const { Client } = await import("@vippsmobilepay/sdk")
      const { auth, payment, webhook } = Client({
        merchantSerialNumber: "123456",
        subscriptionKey: Redacted.value(simulator.subscriptionKey),
        useTestMode: true,
        retryRequests: false
      })
      const data = async (call: Promise<any>) => {
        const result = await call
        expect(result).toMatchObject({ ok: true })
        return result.data
      }
      const dkk = (value: number) => ({ currency: "DKK" as const, value })
      const reference = "order-0001"

      const token = (await data(auth.getToken(simulator.clientId, Redacted.value(simulator.clientSecret)))).access_token
      const events = names.map((name) => `epayments.payment.${name}.v1` as const)
      const { id, secret } = await data(webhook.register(token, { url, events }))
      expect(await data(webhook.list(token))).toEqual({ webhooks: [{ id, url, events }] })

      const create = {
        reference,
        amount: dkk(1000),
        paymentMethod: { type: "WALLET" as const },
        returnUrl: "https://shop.example"
      }
      expect(await data(payment.create(token, { ...create, userFlow: "WEB_REDIRECT" }))).toMatchObject({ reference })
      expect((await data(payment.info(token, reference))).state).toBe("CREATED")
      await data(payment.forceApprove(token, reference, { customer: { phoneNumber: "4512345678" } }))
      await data(payment.capture(token, reference, { modificationAmount: dkk(600) }))
      await data(payment.refund(token, reference, { modificationAmount: dkk(100) }))
      await data(payment.cancel(token, reference))
      expect(await data(payment.info(token, reference))).toMatchObject({
        state: "AUTHORIZED",
        aggregate: {
          authorizedAmount: dkk(1000),
          capturedAmount: dkk(600),
          refundedAmount: dkk(100),
          cancelledAmount: dkk(400)
        }
      })
      expect((await data(payment.history(token, reference))).map(({ name }: any) => name.toLowerCase())).toEqual(names)

      await data(webhook.delete(token, id))
      expect(await data(webhook.list(token))).toEqual({ webhooks: [] })
      return Redacted.make<string>(secret)
    })

    yield* eventually(Effect.sync(() => receiver.received.length === names.length))
    for (const delivery of receiver.received) yield* VippsWebhook.verify({ ...delivery, secrets: secret, url })
    expect(receiver.received.map(({ body }) => JSON.parse(body).name.toLowerCase())).toEqual(names)
  }).pipe(Effect.provide(Simulator.layerServer()))
)
