import { Vipps, VippsClient, WebFetch } from "@effect-mobilepay/platform"
import { FetchHttpClient } from "@effect/platform"
import { Effect, Layer, ManagedRuntime } from "effect"

const App = Layer.provide(Vipps.layerConfig(), FetchHttpClient.layer)
type Runtime = ManagedRuntime.ManagedRuntime<VippsClient.VippsClient, unknown>

// A hot reload runs this file again, but leaves globalThis alone.
const kept = globalThis as { vippsRuntime?: Runtime }
export const runtime: Runtime = (kept.vippsRuntime ??= ManagedRuntime.make(App))

/** A fetch for the vendor's APIs. The first call builds the layers. */
export const vipps: typeof fetch = async (input, init) => {
  const make = Effect.flatMap(VippsClient.VippsClient, ({ client }) => WebFetch.make(client))
  return (await runtime.runPromise(make))(input, init)
}
