/** A gateway on loopback that grants tokens, and plain clients in front of it. */
import type { ServerResponse } from "node:http"
import { VippsPromise } from "@effect-mobilepay/platform"
import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { type Received, reply, serve } from "./http.js"
import { eventually } from "./process.js"

export const KEYS = {
  clientId: "till",
  clientSecret: "MARKED-client-secret",
  subscriptionKey: "MARKED-subscription-key",
  merchantSerialNumber: 123_456
}

export type Respond = (request: Received, response: ServerResponse) => unknown

/** Its nth token is `MARKED-token-<n>`. `calls` lists the requests that were not for a token. */
export const startGateway = (respond: Respond) =>
  Effect.gen(function* () {
    const calls: Array<Received> = []
    let tokens = 0
    const { url } = yield* serve((request, response) => {
      if (request.path === "/accesstoken/get") {
        return reply(response, 200, { access_token: `MARKED-token-${++tokens}`, expires_in: 3600 })
      }
      calls.push(request)
      return respond(request, response)
    })
    return { url, calls }
  })

export interface PlainWorld {
  url: string
  calls: Array<Received>
  vipps: VippsPromise.VippsPromise
  /** Makes another client for the same gateway. It is closed when the test ends. */
  make: (options?: VippsPromise.Options) => VippsPromise.VippsPromise
}

export const plainTest = (name: string, respond: Respond, run: (world: PlainWorld) => Promise<unknown>) =>
  it.scopedLive(name, () =>
    Effect.gen(function* () {
      const { calls, url } = yield* startGateway(respond)
      const made: Array<VippsPromise.VippsPromise> = []
      yield* Effect.addFinalizer(() => Effect.promise(() => Promise.all(made.map(({ close }) => close()))))
      const make: PlainWorld["make"] = (options) => {
        made.push(VippsPromise.make({ ...KEYS, baseUrl: url, ...options }))
        return made.at(-1)!
      }
      yield* Effect.promise(() => run({ url, calls, make, vipps: make() }))
    })
  )

export const ok: Respond = (_, response) => reply(response, 200, {})

export const rejectionOf = (promise: Promise<unknown>): Promise<any> =>
  promise.then(
    () => expect.unreachable("The call was expected to reject."),
    (thrown) => thrown
  )

export const until = (holds: () => unknown) => Effect.runPromise(Effect.timeout(eventually(Effect.sync(holds)), 10_000))

/** The options with which a client calls this simulator. */
export const optionsFor = ({ clientId, clientSecret, subscriptionKey, url }: any) => ({
  clientId,
  clientSecret,
  subscriptionKey,
  baseUrl: url
})
