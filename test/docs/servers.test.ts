/** The samples that take requests. */
import { pathToFileURL } from "node:url"
import { Simulator, TestWebhook } from "@effect-mobilepay/testing"
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { isEffect4 } from "../support/major.js"
import { eventually, inRepository, runNode, startNode } from "../support/process.js"
import { example, startServer, withoutMarkedLine } from "../support/samples.js"
import { answerTo, callAs, createAs, PAYMENTS, send, shops } from "../support/sampleShops.js"
import { bundled } from "../support/program.js"
import { DK, FI } from "../support/source.js"

const forged = (simulator: Simulator.Simulator) =>
  Effect.gen(function* () {
    const [{ body, headers, url }] = yield* simulator.deliveries
    return (yield* send(url, { method: "POST", headers, body: body.replace("4900", "4901") })).status
  })

const receivers = {
  fastify: Effect.map(example("fastify"), (path) => [path]),
  "fetch-handler, in Hono": Effect.map(bundled(inRepository("test/docs/programs/hono.mjs")), (path) => [path])
}

it.scopedLive.each(Object.keys(receivers) as Array<keyof typeof receivers>)(
  "%s takes the simulator's webhook, and refuses a forged one",
  (name) =>
    Effect.gen(function* () {
      const { output, printed, simulator } = yield* startServer(yield* receivers[name])
      yield* createAs(simulator, "order-0001")
      expect(yield* answerTo(simulator, "created")).toBe(200)
      yield* printed(/Verified: CREATED/)
      expect(yield* forged(simulator)).toBeGreaterThan(400)
      yield* eventually(Effect.sync(() => /InvalidSignature/.test(output.stderr)))
      expect(output.stdout.match(/Verified/g)).toHaveLength(1)
    })
)

it.scopedLive("the Express sample sends its customer to the pay page", () =>
  Effect.gen(function* () {
    const { simulator, url } = yield* startServer([yield* example("express-shop")])
    expect((yield* send(`${url}/buy`)).headers.get("location")).toMatch(`${simulator.url}/pay/`)
  })
)

it.scopedLive("the sample for many merchants goes by Webhook-Id, and one's secret signs nothing for another", () =>
  Effect.gen(function* () {
    const url = "https://platform.example/webhook"
    const body = JSON.stringify({ name: "AUTHORIZED", msn: "of the florist" })
    const signed = (secret: string, id: string) => ({ ...TestWebhook.sign({ secret, url, body }), "webhook-id": id })
    const requests = [signed("b", "1"), signed("f", "2"), signed("b", "2"), signed("b", "3")]
    const program = `
      const { receive, registrations } = await import("${pathToFileURL(yield* example("webhook-merchants")).href}")
      registrations.set("1", { merchant: "bakery", url: "${url}", secret: "b" })
      registrations.set("2", { merchant: "florist", url: "${url}", secret: "f" })
      for (const headers of ${JSON.stringify(requests)})
        console.log((await receive(new Request("${url}", { method: "POST", headers, body: '${body}' }))).status)`
    const { stdout } = yield* runNode(["--input-type=module", "--eval", program])
    expect(stdout).toBe("For bakery: AUTHORIZED\n200\nFor florist: AUTHORIZED\n200\n401\n401\n")
  })
)

describe.each(Object.keys(shops) as Array<keyof typeof shops>)("%s", (name) => {
  const open = Effect.gen(function* () {
    const shop = yield* startServer([yield* shops[name].program])
    // The answer to creating the payment is lost.
    yield* shop.simulator.inject({ target: "api", status: "drop", processed: true, times: 1 })
    const [path, method] = shops[name].buy
    yield* send(shop.url + path, { method })
    yield* answerTo(shop.simulator, "created")
    const [{ body }] = yield* shop.simulator.deliveries
    const captures = Effect.map(shop.simulator.requests, (all) => all.filter(({ path }) => path.endsWith("/capture")))
    return { ...shop, reference: JSON.parse(body).reference as string, captures }
  })

  it.scopedLive("captures its own payment, and not one that another shop made on the same sales unit", () =>
    Effect.gen(function* () {
      const { captures, reference, simulator } = yield* open
      yield* createAs(simulator, "another-shop")
      yield* simulator.approve("another-shop")
      expect(yield* answerTo(simulator, "authorized")).toBe(200)
      yield* simulator.approve(reference)
      yield* answerTo(simulator, "captured")
      expect(new Set((yield* captures).map(({ path }) => path))).toEqual(new Set([`${PAYMENTS}/${reference}/capture`]))
      expect(yield* forged(simulator)).toBe(401)
    })
  )

  it.scopedLive("takes the money once, through lost answers and the refusals that may pass", () =>
    Effect.gen(function* () {
      const { captures, reference, simulator } = yield* open
      const refusal = (reason: string) => ({ status: 400, body: { extraDetails: [{ name: "ErrorCode", reason }] } })
      const faults = [...["6160", "6260", "6280"].map(refusal), { status: "drop" as const, processed: true }]
      for (const fault of faults) yield* simulator.inject({ ...fault, path: "/capture", times: 1 })
      yield* simulator.approve(reference)

      for (const refused of [1, 2, 3]) {
        yield* eventually(Effect.map(captures, (all) => all.length >= refused))
        // The shop's own poll would come in 10 seconds.
        const [{ body, headers, url }] = yield* simulator.deliveries
        yield* Effect.delay(send(url, { method: "POST", headers, body }), "200 millis")
      }
      yield* eventually(Effect.map(captures, (all) => all.some(({ status }) => status === 200)))

      const payment = yield* callAs(simulator, `${PAYMENTS}/${reference}`)
      expect(payment).toMatchObject({ aggregate: { capturedAmount: { value: 4900 } } })
      expect((yield* captures).slice(0, 5).map(({ status }) => status)).toEqual([400, 400, 400, undefined, 200])
      const keys = new Set((yield* simulator.requests).flatMap(({ headers }) => headers["idempotency-key"] ?? []))
      expect([...keys].map((key) => key.length <= 50)).toEqual([true, true])
    })
  )

  it.scopedLive("answers a webhook while the vendor's API hangs", () =>
    Effect.gen(function* () {
      const { captures, reference, simulator } = yield* open
      yield* simulator.inject({ target: "api", status: "hang" })
      yield* simulator.approve(reference)
      expect(yield* answerTo(simulator, "authorized")).toBe(200)
      expect(yield* captures).toEqual([])
    })
  )

  it.scopedLive("does not hold back a payment's events when its capture is refused for good", () =>
    Effect.gen(function* () {
      const { captures, reference, simulator } = yield* open
      yield* simulator.addRoute({ method: "POST", path: /capture$/, answer: () => ({ status: 400, body: "No" }) })
      yield* simulator.approve(reference)
      yield* eventually(Effect.map(captures, (all) => all.some(({ status }) => status === 400)))
      yield* callAs(simulator, `${PAYMENTS}/${reference}/cancel`, {})
      expect([yield* answerTo(simulator, "authorized"), yield* answerTo(simulator, "cancelled")]).toEqual([200, 200])
    })
  )
})

it.scopedLive("the backend serves several merchants, each on its own token", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const backend = yield* startNode([yield* withoutMarkedLine("backend")], { ...simulator.variables, PORT: "0" })
    const [url] = yield* backend.printed(/http:\/\/[\d.:]+/)
    const stores = (vat: string) =>
      Effect.promise(async () => {
        const response = await fetch(`${url}/merchants/${vat}/stores`)
        return response.ok ? response.text() : response.status
      })
    const answers = yield* Effect.forEach([DK, "dk-12345678", FI, "DK00000000", "nonsense"], stores)
    const listed = expect.stringContaining("storeIds")
    expect(answers).toEqual([listed, answers[0], listed, 404, 400])
    expect(answers[2]).not.toBe(answers[0])
    expect(yield* simulator.tokenRequests).toHaveLength(3)
    backend.child.kill("SIGTERM")
    expect((yield* backend.exit).code).toBe(isEffect4 ? 130 : 0)
  }).pipe(Effect.provide(Simulator.layerServer({ merchants: [DK, FI] })))
)

it.scopedLive("the backend needs no variables while it has its marked line", () =>
  Effect.gen(function* () {
    const backend = yield* startNode([yield* example("backend")], { PORT: "0" })
    const [url] = yield* backend.printed(/http:\/\/[\d.:]+/)
    expect((yield* send(`${url}/merchants/${DK}/stores`)).status).toBe(200)
  })
)
