import { TokenProvider } from "@effect-mobilepay/core"
import { Vipps } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Layer, ManagedRuntime, Redacted } from "effect"

const runtime = ManagedRuntime.make(Layer.provide(Vipps.layerConfig(), FetchHttpClient.layer))

// This stands in for an SDK that takes a token.
const getPayment = (token: string, reference: string): Promise<Response> =>
  fetch(`${process.env.VIPPS_BASE_URL}/epayment/v1/payments/${reference}`, {
    headers: {
      Authorization: `Bearer ${token}`,
      "Ocp-Apim-Subscription-Key": process.env.VIPPS_SUBSCRIPTION_KEY ?? ""
    }
  })

const main = async (): Promise<void> => {
  // Ask before every call. It is cheap, and a token that you keep will expire.
  const token = await runtime.runPromise(TokenProvider.token)
  const response = await getPayment(Redacted.value(token.value), "order-0001")
  if (response.status === 401) await runtime.runPromise(TokenProvider.invalidate(token))
  console.log(response.status)
}

void main().finally(() => runtime.dispose())
