import { request } from "node:http"
import { text } from "node:stream/consumers"
import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { FetchHttpClient } from "@effect/platform"
import { Effect, Layer } from "effect"
import { build } from "./http.js"
import { callsOf } from "./payments.js"

/** Not fetch, which lets nobody choose Host. */
export const visit = (url: string, method = "GET", headers: Record<string, string> = {}) =>
  Effect.promise(
    () =>
      new Promise<{ status: number; headers: any; body: string }>((resolve, reject) => {
        const sent = request(url, { method, headers, agent: false }, (response) => {
          text(response).then(
            (body) => resolve({ status: response.statusCode!, headers: response.headers, body }),
            reject
          )
        })
        sent.on("error", reject).end()
      })
  )

/** A simulator on a server, with one payment. It is not strict, so that a test can put any text on its pages. */
export const start = (options: Simulator.ServerOptions = {}, order: object = {}) =>
  Effect.gen(function* () {
    const simulator = yield* build(Simulator.Simulator, Simulator.layerServer({ strict: false, ...options }))
    const layer = Vipps.layer({ ...simulator, baseUrl: simulator.url, merchantSerialNumber: 123_456 })
    const vipps = yield* build(VippsClient.VippsClient, Layer.provide(layer, FetchHttpClient.layer))
    const calls = callsOf(vipps.client)
    const { json } = yield* calls.create({ returnUrl: "https://shop.example/thanks?order=1", ...order })
    const state = Effect.map(calls.get(), (found) => found.json.state)
    return { ...calls, client: vipps.client, simulator, page: json.redirectUrl as string, state }
  })
