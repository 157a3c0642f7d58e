import { VippsPromise } from "@effect-mobilepay/platform"

// Make one for the whole process: the token lives in it.
const vipps = VippsPromise.make()

const createPayment = async (reference: string): Promise<string> => {
  try {
    const response = await vipps.fetch("/epayment/v1/payments", {
      method: "POST",
      headers: { "Content-Type": "application/json", "Idempotency-Key": `create-${reference}` },
      body: JSON.stringify({
        reference,
        amount: { currency: "DKK", value: 4900 },
        paymentMethod: { type: "WALLET" },
        userFlow: "WEB_REDIRECT",
        returnUrl: "https://shop.example/thanks"
      })
    })
    if (response.status < 500) return `${response.status} ${await response.text()}`
  } catch (error) {
    const { _tag, message } = error as Error & { _tag?: string }
    const wasNotSent = _tag === "ConfigError" || _tag === "Unauthorized" || _tag === "Network"
    if (wasNotSent) return `Nothing was sent. ${message}`
  }
  // A 5xx, a broken connection, a time-out or an abort.
  return "The payment may exist. Read it back, or send the same request with the same key."
}

void createPayment("order-0001").then(console.log).finally(vipps.close)
