import { VippsPromise } from "@effect-mobilepay/platform"

// Make one for the whole process: the token lives in it.
const vipps = VippsPromise.make()
const UNKNOWN = "The payment may exist. Read it back, or send it again with the same key."

const createPayment = async (reference: string, key: string): Promise<string> => {
  try {
    const response = await vipps.fetch("/epayment/v1/payments", {
      method: "POST",
      headers: { "Content-Type": "application/json", "Idempotency-Key": key },
      body: JSON.stringify({
        reference,
        amount: { currency: "DKK", value: 4900 },
        paymentMethod: { type: "WALLET" },
        userFlow: "WEB_REDIRECT",
        returnUrl: "https://shop.example/thanks"
      })
    })
    if (VippsPromise.isOutcomeUnknown(response)) return UNKNOWN
    return `${response.status} ${await response.text()}`
  } catch (error) {
    return VippsPromise.isOutcomeUnknown(error) ? UNKNOWN : `Nothing was sent. ${String(error)}`
  }
}

// Save the key with the order.
void createPayment("order-0001", crypto.randomUUID()).then(console.log).finally(vipps.close)
