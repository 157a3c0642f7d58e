import { Vipps, VippsClient, WebFetch } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Effect, Layer, ManagedRuntime } from "effect"

// Make one runtime for the whole process: the tokens live in it.
const runtime = ManagedRuntime.make(Layer.provide(Vipps.layerConfig(), FetchHttpClient.layer))

const createPayment = async (vipps: typeof fetch, reference: string): Promise<string> => {
  try {
    const response = await vipps("/epayment/v1/payments", {
      method: "POST",
      headers: { "Content-Type": "application/json", "Idempotency-Key": `create-${reference}` },
      body: JSON.stringify({
        reference,
        amount: { currency: "DKK", value: 4900 },
        paymentMethod: { type: "WALLET" },
        userFlow: "WEB_REDIRECT",
        returnUrl: "https://shop.example/thanks"
      }),
      signal: AbortSignal.timeout(20_000)
    })
    return `${response.status} ${await response.text()}`
  } catch (error) {
    switch ((error as Partial<VippsClient.ClientError>)._tag) {
      case "Unauthorized":
        return "The vendor refused our keys. Alert the team."
      case "Network":
        return "We could not get a token, so nothing was sent. Try again later."
      default:
        throw error
    }
  }
}

const main = async (): Promise<void> => {
  try {
    // This builds the layers, so a missing variable stops the app here and not at a payment.
    const vipps = await runtime.runPromise(
      Effect.flatMap(VippsClient.VippsClient, ({ client }) => WebFetch.make(client))
    )
    console.log(await createPayment(vipps, "order-0001"))
  } catch (error) {
    console.error(error instanceof Error ? error.message : error)
    process.exitCode = 1
  } finally {
    // This stops renewal, so that the process can exit. A server does it on SIGTERM.
    await runtime.dispose()
  }
}

void main()
