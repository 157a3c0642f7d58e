/** `vipps.fetch` reads its arguments when and as fetch does. */
import { expect } from "@effect/vitest"
import { ok, plainTest } from "../support/gateway.js"

const ORDERS = ["1", "2", "3"]

plainTest("calls that share an init, headers and a URL each send what those held at the call", ok, async (world) => {
  const sent = () => world.calls.splice(0).map(({ body, headers, path }) => [path, headers["idempotency-key"], body])
  const form = new URLSearchParams()
  const bytes = Buffer.alloc(1)
  const bodies = [
    (order: string) => [order, order],
    (order: string) => [bytes.fill(order), order],
    (order: string) => (form.set("a", order), [form, `a=${order}`])
  ]
  // The first round also waits for the client to start, and for its token.
  for (const headers of [{} as Record<string, string>, new Headers()]) {
    for (const bodyFor of bodies) {
      const url = new URL(world.url)
      const init: any = { method: "POST", headers }
      const expected: Array<unknown> = []
      const calls = ORDERS.map((order) => {
        const [body, text] = bodyFor(order)
        url.pathname = `/epayment/v1/payments/${order}/refund`
        init.body = body
        if (headers instanceof Headers) headers.set("Idempotency-Key", order)
        else headers["Idempotency-Key"] = order
        expected.push([url.pathname, order, text])
        return world.vipps.fetch(url, init)
      })
      await Promise.all(calls)
      expect(sent().toSorted((a, b) => String(a).localeCompare(String(b)))).toEqual(expected)
    }
  }
})
