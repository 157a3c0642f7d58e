import { TokenProvider } from "@effect-mobilepay/core"
import { VippsClient, VippsStandardAuth } from "@effect-mobilepay/platform"
import { FetchHttpClient, HttpClientResponse } from "@effect/platform"
import { Effect, Layer, ManagedRuntime } from "effect"

// Make one runtime for the whole process: the tokens live in it.
const runtime = ManagedRuntime.make(
  VippsClient.layerConfig().pipe(
    Layer.provide(TokenProvider.layer()),
    Layer.provide(VippsStandardAuth.layerConfig()),
    Layer.provide(FetchHttpClient.layer)
  )
)

const findPayment = (reference: string): Promise<unknown> =>
  VippsClient.VippsClient.pipe(
    Effect.flatMap((vipps) =>
      vipps.client.get(`/epayment/v1/payments/${encodeURIComponent(reference)}`)
    ),
    Effect.flatMap(HttpClientResponse.filterStatusOk),
    Effect.flatMap((response) => response.json),
    runtime.runPromise
  )

const main = async (): Promise<void> => {
  try {
    console.log(await findPayment("order-1"), await findPayment("order-2"))
  } finally {
    // This stops renewal, so that the process can exit.
    await runtime.dispose()
  }
}

void main()
