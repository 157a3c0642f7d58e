import { expect, it } from "@effect/vitest"
import { Effect, Exit, Scope } from "effect"
import { inChromium, launch, shows } from "../support/browser.js"
import { deadUrl, reply, serve } from "../support/http.js"
import { start } from "../support/pages.js"
import { dkk, ORDER } from "../support/payments.js"
import { eventually } from "../support/process.js"
import { chromiumPath } from "../support/requireChromium.js"
import { example, startServer } from "../support/samples.js"

it.scopedLive.skipIf(chromiumPath === undefined)(
  "in Chromium with no scripts, a customer of the Express shop approves one payment and rejects one, and a delivery is resent",
  () =>
    Effect.gen(function* () {
      const { simulator, url } = yield* startServer([yield* example("express-shop")])
      const browser = yield* launch
      const viewport = { width: 390, height: 700 }
      const page = yield* Effect.promise(() => browser.newPage({ javaScriptEnabled: false, viewport }))
      page.setDefaultTimeout(60_000)
      const button = (name: string | RegExp) => page.getByRole("button", { name })

      yield* Effect.promise(async () => {
        await page.goto(`${url}/buy`)
        expect(await page.innerText("body")).toMatch(/simulator.*Pay 49\.00 DKK.*One cinnamon bun/s)
        // By keyboard alone.
        await page.keyboard.press("Tab")
        await page.keyboard.press("Enter")
        await page.waitForURL(/\/orders\//)
        expect(await page.innerText("body")).toBe("This order is paid.")

        await page.goto(`${url}/buy`)
        await button("Reject").click()
        await page.waitForURL(/\/orders\//)
        expect(await page.innerText("body")).toBe("This order is unpaid.")
      })
      yield* eventually(Effect.map(simulator.deliveries, (all) => all.every(({ status }) => status === 200)))

      yield* Effect.promise(async () => {
        await page.goto(simulator.url)
        expect(await page.innerText("main")).toMatch(/ABORTED.*AUTHORIZED.*captured 49.00 DKK.*responded with 200/s)
        await button(/Resend .*authorized/).click()
        await page.getByText("responded with 200, at attempt 2").waitFor()
        expect(await page.getByRole("status").innerText()).toBe("You sent it again.")
        expect(page.url()).toMatch(/#delivery-2$/)
      })
      const sent = (yield* simulator.deliveries).map(({ attempts, type }) => `${type.split(".")[2]} ${attempts}`)
      expect(sent).toEqual(["created 1", "authorized 2", "captured 1", "created 1", "aborted 1"])
    })
)

inChromium("Back shows a decided payment as decided, with a way to the shop", function* (page) {
  const { url } = yield* startServer([yield* example("express-shop")])
  yield* Effect.promise(async () => {
    for (const [choice, shopSays, heading] of [
      ["Approve", /^This order is paid\.$/, /Approved: 49\.00 DKK.*Back to the shop/s],
      ["Reject", /^This order is unpaid\.$/, /Rejected: 49\.00 DKK.*Back to the shop/s]
    ] as const) {
      await page.goto(`${url}/buy`)
      // The page's own refresh must not be what brings it up to date.
      await page.evaluate("window.fetch = () => new Promise(() => {})")
      await page.getByRole("button", { name: choice }).click()
      await shows(page, shopSays)
      await page.evaluate("void setTimeout(() => history.back(), 100)")
      await shows(page, heading)
      expect(await page.evaluate("document.querySelectorAll('button').length")).toBe(0)
    }
  })
})

inChromium("approving with an app's returnUrl shows that it is done, and where to go", function* (page) {
  const payment = yield* start({}, { returnUrl: "myshop://done" })
  yield* Effect.promise(async () => {
    await page.goto(payment.page)
    await page.getByRole("button", { name: "Approve" }).click()
    await shows(page, /Approved.*myshop:\/\/done/s)
  })
})

inChromium("the overview keeps a payment's sums current, and its own page has its events", function* (page) {
  const receiver = yield* serve((_, response) => reply(response, 200))
  const order = { amount: dkk(4900) }
  const { move, simulator } = yield* start({ forwardTo: receiver.url }, order)
  yield* Effect.promise(() => page.goto(simulator.url))
  yield* Effect.all([simulator.approve(ORDER), move("capture", dkk(3000)), move("refund", dkk(1000))])
  yield* Effect.promise(async () => {
    await shows(page, /AUTHORIZED: authorized 49\.00 DKK, captured 30\.00 DKK, refunded 10\.00 DKK\s+Sales unit 123456/)
    await page.getByRole("link", { name: ORDER }).first().click()
    await shows(page, /Captured\s+30\.00 DKK\s+Refunded\s+10\.00 DKK\s+Cancelled\s+0\.00 DKK.*\d\d:\d\d REFUNDED/s)
    await page.getByText("Body").last().click()
    await shows(page, /"name":"REFUNDED"/)
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(390)
  })
})

inChromium("each state of a delivery has its own look, and Resend keeps the reader's place", function* (page) {
  const receiver = yield* serve(({ body }, response) => {
    if (!body.includes("hanging")) reply(response, body.includes("CREATED") && body.includes("failing") ? 500 : 200)
  })
  const { create, register, simulator } = yield* start({ forwardTo: receiver.url, redeliverFor: "10 minutes" })
  yield* register("https://shop.example/webhook")
  for (const reference of ["hanging", "failing"]) yield* create({ reference })
  yield* simulator.approve("failing")
  const gone = yield* start({ forwardTo: yield* deadUrl, redeliverFor: 0 })

  yield* Effect.promise(async () => {
    const looks = new Set<unknown>()
    const look = async (label: string) => {
      const styleOf = (one: Element) => `${getComputedStyle(one).backgroundColor} ${getComputedStyle(one).borderStyle}`
      looks.add(await page.locator(".state", { hasText: label }).first().evaluate(styleOf))
    }
    await page.goto(gone.simulator.url)
    await look("Given up")
    await page.goto(simulator.url)
    for (const label of ["Sending", "Held behind", "Delivered", "will be retried", "Not sent"]) await look(label)
    expect(looks.size).toBe(6)

    const resend = page.getByRole("button", { name: /Resend out of order/ })
    await resend.focus()
    const topOf = () => page.evaluate("document.activeElement.closest('li').getBoundingClientRect().top")
    const before = (await topOf()) as number
    expect(await page.evaluate("scrollY")).toBeGreaterThan(0)
    await page.keyboard.press("Enter")
    await shows(page, /You sent it out of order.*responded with 200/s)
    expect(await topOf()).toBeCloseTo(before, -1)
  })
})

inChromium("a tab from before a restart acts on nothing", function* (page) {
  const receiver = yield* serve((_, response) => reply(response, 200))
  const options = { port: Number(new URL(yield* deadUrl).port), forwardTo: receiver.url }
  const scope = yield* Scope.make()
  const old = yield* Scope.extend(start(options), scope)
  const overview = yield* Effect.promise(() => page.context().browser()!.newPage())
  yield* Effect.promise(() => Promise.all([page.goto(old.page), overview.goto(old.simulator.url)]))
  yield* Scope.close(scope, Exit.void)
  yield* Effect.promise(() => shows(page, /does not answer/))

  const { simulator, state } = yield* start(options, { amount: dkk(99_900) })
  yield* Effect.promise(async () => {
    await shows(page, /has restarted/)
    await page.getByRole("button", { name: "Approve" }).click()
    await shows(page, /Nothing was done/)
    const answered = overview.waitForResponse(/resend/)
    await overview.getByRole("button", { name: /Resend/ }).click()
    expect((await answered).status()).toBe(409)
    await shows(overview, /has restarted/)
  })
  expect(yield* state).toBe("CREATED")
  expect((yield* simulator.deliveries).map(({ attempts }: any) => attempts)).toEqual([1])
})
