/** The README's comparison. The SDK makes a new idempotency key for each call, and we take the key from the caller. */
import { EPaymentPromise } from "@effect-mobilepay/payments"
import { VippsPromise } from "@effect-mobilepay/platform"
import { SimulatorPromise } from "@effect-mobilepay/testing"
import { expect, it, onTestFinished, vi } from "vitest"
import { optionsFor } from "../support/gateway.js"
import { dkk } from "../support/payments.js"

it("a refund that is repeated after a lost response is paid twice through the official SDK, and once through ours", async () => {
  const simulator = await SimulatorPromise.start()
  const vipps = VippsPromise.make({ ...optionsFor(simulator), merchantSerialNumber: 123_456, retries: { times: 0 } })
  const payments = EPaymentPromise.make(vipps)
  onTestFinished(() => Promise.all([vipps.close(), simulator.close()]).then(() => void vi.unstubAllGlobals()))

  // The SDK has the vendor's hosts built in, so every request of the global fetch goes to the simulator instead.
  const realFetch = fetch
  vi.stubGlobal("fetch", async (input: Request | string, init?: RequestInit) => {
    const request = new Request(input, init)
    const body = request.method === "POST" ? await request.text() : undefined
    const { headers, method } = request
    return realFetch(simulator.url + new URL(request.url).pathname, { method, headers, body })
  })
  const { Client } = await import("@vippsmobilepay/sdk")
  const { subscriptionKey } = simulator
  const sdk = Client({ merchantSerialNumber: "123456", subscriptionKey, useTestMode: true, retryRequests: false })

  const refundedAfterRepeat = async (reference: string, refund: () => Promise<unknown>) => {
    await payments.create({ reference, amount: dkk(4900), userFlow: "QR" })
    await simulator.approve(reference)
    await payments.capture(reference, { amount: dkk(4900), idempotencyKey: "capture" })
    await simulator.inject({ path: "/refund", status: "drop", processed: true, times: 1 })
    await refund().catch(() => {})
    await refund()
    return (await payments.get(reference)).aggregate.refundedAmount.value
  }
  const [amount, token] = [dkk(1000), await vipps.token()]
  const theirs = () => sdk.payment.refund(token, "order-theirs", { modificationAmount: amount as any })
  const ours = () => payments.refund("order-ours", { amount, idempotencyKey: "return-1" })
  expect(await refundedAfterRepeat("order-theirs", theirs)).toBe(2000)
  expect(await refundedAfterRepeat("order-ours", ours)).toBe(1000)
})
