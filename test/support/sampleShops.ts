/** The sample shops as programs, and what the vendor and other programs do around them. */
import { VippsPromise } from "@effect-mobilepay/platform"
import type { Simulator } from "@effect-mobilepay/testing"
import { Effect } from "effect"
import { optionsFor } from "./gateway.js"
import { eventually, inRepository } from "./process.js"
import { bundled } from "./program.js"
import { example } from "./samples.js"

export const PAYMENTS = "/epayment/v1/payments"
export const send = (url: string, init?: RequestInit) =>
  Effect.promise(() => fetch(url, { redirect: "manual", ...init }))

/** A call that some other program makes with the same keys. */
export const callAs = (simulator: Simulator.Simulator, path: string, body?: object) =>
  Effect.promise(async () => {
    const vipps = VippsPromise.make({ ...optionsFor(simulator), merchantSerialNumber: 123_456 })
    const headers = { "content-type": "application/json", "idempotency-key": crypto.randomUUID() }
    const response = await vipps.fetch(path, body && { method: "POST", headers, body: JSON.stringify(body) })
    await vipps.close()
    return response.json()
  })

export const createAs = (simulator: Simulator.Simulator, reference: string, value = 4900) =>
  callAs(simulator, PAYMENTS, {
    reference,
    amount: { currency: "DKK", value },
    paymentMethod: { type: "WALLET" },
    userFlow: "QR"
  })

/** Waits until the receiver has answered this event, and gives its status. */
export const answerTo = (simulator: Simulator.Simulator, name: string) =>
  eventually(Effect.map(simulator.deliveries, (all) => all.find(({ type }) => type.includes(name))?.status))

export const shops = {
  shop: { program: bundled(inRepository("test/docs/programs/shop.ts")), buy: ["/orders", "POST"] },
  "express-shop": { program: example("express-shop"), buy: ["/buy", "GET"] }
}
