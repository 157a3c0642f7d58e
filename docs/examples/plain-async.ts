import { EPaymentPromise } from "@effect-mobilepay/payments"
import { VippsPromise } from "@effect-mobilepay/platform"

// Make one for the whole process, because the token lives in it.
const payments = EPaymentPromise.make(VippsPromise.make())

const createPayment = async (reference: string): Promise<string> => {
  try {
    const amount = { currency: "DKK", value: 4900 }
    const created = await payments.create({ reference, amount, returnUrl: "https://shop.example" })
    return `Send the customer to ${created.redirectUrl}`
  } catch (error) {
    if (!EPaymentPromise.isError(error)) throw error
    if (error._tag === "OutcomeUnknown") return "The payment may exist. Call again later."
    return `No payment was made. ${error.message}`
  }
}

void createPayment("order-0001").then(console.log)
