// A script that makes calls with either kind of client. Its arguments are the kind, the scenario and the options.
import { Gateway, Vipps, VippsClient, VippsPromise } from "@effect-mobilepay/platform"
import { FetchHttpClient, HttpClientRequest } from "@effect/platform"
import { Effect, Layer, ManagedRuntime } from "effect"

const [kind, scenario, given] = process.argv.slice(2)
const options = JSON.parse(given)
if (scenario === "patient") options.retries = { timeout: Infinity }

/** A fetch that responds late, and holds nothing that keeps the process alive. */
const unreferenced = (input, init) =>
  input.pathname === "/late"
    ? new Promise((resolve) => setTimeout(resolve, 1000, new Response("late")).unref())
    : fetch(input, init)

const plain = () => {
  const vipps = VippsPromise.make({ ...options, fetch: unreferenced })
  return { close: vipps.close, call: async (method, path) => (await vipps.fetch(path, { method })).text() }
}

const onEffect = () => {
  const http = Layer.provide(FetchHttpClient.layer, Layer.succeed(FetchHttpClient.Fetch, unreferenced))
  const runtime = ManagedRuntime.make(Layer.provide(Vipps.layer(options), http))
  const call = async (method, path) => {
    const calling = Effect.gen(function* () {
      const { client } = yield* VippsClient.VippsClient
      return yield* (yield* client.execute(HttpClientRequest.make(method)(path))).text
    })
    const result = await runtime.runPromise(Effect.merge(calling))
    if (typeof result !== "string") throw result
    return result
  }
  return { close: () => runtime.dispose(), call }
}

const { call, close } = kind === "plain" ? plain() : onEffect()
const sleep = (millis) => new Promise((resolve) => setTimeout(resolve, millis))

const scenarios = {
  patient: () => call("GET", "/late"),

  async reused() {
    await call("GET", "/warm")
    await sleep(100)
    return call("POST", "/webhooks/v1/webhooks").catch((error) => `unknown: ${Gateway.isOutcomeUnknown(error)}`)
  },

  /** Starts 400 calls a second for a minute, and then calls until one succeeds. */
  async overload() {
    const began = Date.now()
    for (let started = 0; started < 24_000; await sleep(20)) {
      for (; started < (Date.now() - began) * 0.4; started++) {
        call("GET", "/a").catch(() => {})
      }
    }
    while ((await call("GET", "/a").catch(() => sleep(100))) === undefined);
    return "recovered"
  }
}

console.log(await scenarios[scenario]())
await close()
if (scenario === "overload") process.exit()
