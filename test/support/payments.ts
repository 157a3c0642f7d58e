import { Vipps, VippsClient } from "@effect-mobilepay/platform"
import { Simulator } from "@effect-mobilepay/testing"
import { HttpBody, HttpClientRequest } from "@effect/platform"
import { it } from "@effect/vitest"
import { Effect, Layer } from "effect"

export const PAYMENTS = "/epayment/v1/payments"
export const WEBHOOKS = "/webhooks/v1/webhooks"
export const ORDER = "order-0001"
export const dkk = (value: number) => ({ currency: "DKK", value })
export const order = { reference: ORDER, amount: dkk(1000), paymentMethod: { type: "WALLET" }, userFlow: "QR" }
export const eventsOf = (...names: Array<string>) => names.map((name) => `epayments.payment.${name}.v1`)

let keys = 0
export const callsOf = (client: VippsClient.Client) => {
  const send = (method: string, path: string, body?: unknown, key: string | null = `key-${keys++}`) =>
    client
      .execute(
        HttpClientRequest.make(method as "POST")(path, {
          headers: key === null ? {} : { "idempotency-key": key },
          body:
            body === undefined ? undefined : typeof body === "string" ? HttpBody.text(body) : HttpBody.unsafeJson(body)
        })
      )
      .pipe(Effect.flatMap((response) => Effect.map(response.json, (json: any) => ({ status: response.status, json }))))
  return {
    send,
    create: (change: object = {}, key?: string | null) => send("POST", PAYMENTS, { ...order, ...change }, key),
    get: (reference = ORDER) => send("GET", `${PAYMENTS}/${reference}`),
    events: Effect.map(send("GET", `${PAYMENTS}/${ORDER}/events`), ({ json }) => json.map(({ name }: any) => name)),
    cancel: (body?: object) => send("POST", `${PAYMENTS}/${ORDER}/cancel`, body),
    move: (how: string, amount: object, key?: string | null) =>
      send("POST", `${PAYMENTS}/${ORDER}/${how}`, { modificationAmount: amount }, key),
    register: (url: string, events = eventsOf("authorized")) => send("POST", WEBHOOKS, { url, events })
  }
}
export const statuses = (...calls: Array<Effect.Effect<any, any>>) =>
  Effect.map(Effect.all(calls), (all) => all.flatMap((_) => _?.status ?? []))

type World = ReturnType<typeof callsOf> & { simulator: Simulator.Simulator; vipps: VippsClient.VippsClient }
export const test = (name: string, options: Simulator.Options, run: (world: World) => Generator<any, void, any>) =>
  it.scoped(
    name,
    () =>
      Effect.gen(function* () {
        const [simulator, vipps] = [yield* Simulator.Simulator, yield* VippsClient.VippsClient]
        yield* Effect.gen(() => run({ ...callsOf(vipps.client), simulator, vipps }))
      }).pipe(
        Effect.provide(
          Layer.provideMerge(
            Vipps.layerConfig(),
            Layer.provideMerge(Simulator.layerVariables, Simulator.layer(options))
          )
        )
      ) as any
  )
/** The simulator is strict with no option set. */
export const strict = {}
