/** The simulator's pages, as a developer who is hunting a lost webhook uses them. */
import { setTimeout } from "node:timers/promises"
import { expect } from "@effect/vitest"
import { Effect, Exit, Scope } from "effect"
import express from "express"
import type { Page } from "playwright-core"
import { inChromium, shows } from "../support/browser.js"
import { deadUrl, listen, reply, serve } from "../support/http.js"
import { start } from "../support/pages.js"
import { ORDER } from "../support/payments.js"

const answering = (...statuses: Array<number | "hang">) =>
  serve((_, response) => {
    const status = statuses.length > 1 ? statuses.shift()! : statuses[0]
    if (status !== "hang") reply(response, status)
  })
const resendOf = (page: Page) => page.getByRole("button", { name: `Resend epayments.payment.created.v1 for ${ORDER}` })
const stateOf = (page: Page) => page.locator("#delivery-1 .state").innerText()

inChromium("a double click on Resend sends the webhook once, with or without scripts", function* (page) {
  const receiver = yield* answering(200)
  const { simulator } = yield* start({ forwardTo: receiver.url })
  yield* Effect.promise(async () => {
    await page.goto(simulator.url)
    for (const delay of [0, 150]) {
      await resendOf(page).dblclick({ delay })
      await setTimeout(1200)
    }
    expect(receiver.received).toHaveLength(3)
    // With no script, the browser posts the same form twice.
    const form = await page.evaluate<string>("String(new URLSearchParams(new FormData(document.forms[0])))")
    const post = () => fetch(`${simulator.url}/deliveries/1/resend`, { method: "POST", body: form })
    await Promise.all([post(), post()])
    expect(receiver.received).toHaveLength(4)
  })
})

inChromium("an update keeps the focus, an open section, and a click that is under way", function* (page) {
  const receiver = yield* answering(200)
  const { create, simulator } = yield* start({ forwardTo: receiver.url })
  for (let n = 0; n < 51; n++) yield* create({ reference: `filler-${n}` })
  const add = (reference: string) => Effect.runPromise(create({ reference }) as Effect.Effect<unknown>)
  yield* Effect.promise(async () => {
    await page.goto(simulator.url)
    await page.locator("#body-52 summary").click()
    await page.getByRole("link", { name: "Show more" }).first().focus()
    await add("second-order")
    await shows(page, /second-order/)
    expect(
      await page.evaluate("[document.activeElement.innerText, document.querySelectorAll('details[open]').length]")
    ).toEqual(["Show more", 1])

    await page.locator("#delivery-52 button").hover()
    await page.mouse.down()
    await add("third-order")
    await setTimeout(2500)
    await page.mouse.up()
    await shows(page, /third-order.*filler-50/s)
    await expect.poll(() => receiver.received.filter(({ body }) => body.includes("filler-50"))).toHaveLength(2)
  })
})

inChromium("updates go on while text is selected, and the selection stays", function* (page) {
  const { create, simulator } = yield* start()
  yield* Effect.promise(async () => {
    await page.goto(simulator.url)
    await page.getByText("Sales unit 123456").click({ clickCount: 3 })
  })
  yield* create({ reference: "second-order" })
  yield* Effect.promise(async () => {
    await shows(page, /second-order/)
    expect(await page.evaluate("String(getSelection())")).toContain("Sales unit 123456")
  })
})

inChromium("every attempt is listed, and a delivery that has succeeded stays delivered", function* (page) {
  const receiver = yield* answering("hang", 200, 500)
  const { simulator } = yield* start({ forwardTo: receiver.url, redeliverFor: 0 })
  yield* Effect.promise(async () => {
    await page.goto(simulator.url)
    await resendOf(page).click()
    await shows(page, /no response in 10 seconds/)
    expect(await stateOf(page)).toBe("Delivered")
    await resendOf(page).click()
    await shows(page, /no response in 10 seconds.*responded with 200, at attempt 2.*responded with 500, at attempt 3/s)
    expect(await stateOf(page)).toBe("Delivered")
  })
})

inChromium("the last failure stays visible while a receiver hangs again", function* (page) {
  const receiver = yield* answering(503, "hang")
  const { simulator } = yield* start({ forwardTo: receiver.url, redeliverFor: "10 minutes" })
  yield* Effect.promise(async () => {
    await page.goto(simulator.url)
    await shows(page, /Attempt 2 has no response yet/)
    expect(await page.innerText("main")).toMatch(/responded with 503.*Attempt 2/s)
  })
})

inChromium("the text of Express's error page comes first, and stays text", function* (page) {
  const app = express().set("env", "test")
  const forwardTo = yield* listen(app.use(() => JSON.parse('<img src=x onerror="alert(1)">')))
  const { simulator } = yield* start({ forwardTo, redeliverFor: 0 })
  yield* Effect.promise(async () => {
    await page.goto(simulator.url)
    await shows(page, /responded with 500: SyntaxError: Unexpected token '<', "<img src/)
    expect(await page.locator("main img").count()).toBe(0)
  })
})

inChromium("a count at the top leads to the failed deliveries, and their payment is marked", function* (page) {
  const receiver = yield* serve(({ body }, response) => reply(response, body.includes("unlucky") ? 500 : 200))
  const { create, simulator } = yield* start({ forwardTo: receiver.url, redeliverFor: 0 })
  for (let n = 0; n < 30; n++) yield* create({ reference: n === 7 ? "unlucky-order" : `order-${1000 + n}` })
  yield* Effect.promise(async () => {
    await page.goto(simulator.url)
    await shows(page, /Overview\s+1 failed delivery\s+Payments/)
    const marked = page.locator("li[id^=payment]", { hasText: "failed delivery" })
    expect(await marked.allInnerTexts()).toEqual([expect.stringContaining("unlucky-order")])
    await page.keyboard.press("Tab")
    await page.keyboard.press("Enter")
    const heading = page.getByRole("heading", { name: "Failed deliveries" })
    await expect.poll(async () => (await heading.boundingBox())!.y).toBeLessThan(200)
  })
})

inChromium("at 390 px, no text is printed over the red notice", function* (page) {
  const scope = yield* Scope.make()
  const { create, simulator } = yield* Scope.extend(start({ forwardTo: yield* deadUrl }), scope)
  for (let n = 0; n < 10; n++) yield* create({ reference: `order-${1000 + n}` })
  yield* Effect.promise(() => page.goto(simulator.url))
  yield* Scope.close(scope, Exit.void)
  yield* Effect.promise(async () => {
    await shows(page, /does not answer/)
    const onTop = await page.evaluate(`Array.from({ length: 60 }, (_, n) => {
      scrollTo(0, 200 + 10 * n)
      return document.elementFromPoint(40, 20).id
    })`)
    expect(new Set(onTop as Array<string>)).toEqual(new Set(["note"]))
  })
})

inChromium("going Back to the Too late page shows it", function* (page) {
  const { page: address, simulator } = yield* start()
  yield* Effect.promise(async () => {
    await page.goto(address)
    await page.evaluate("window.fetch = () => new Promise(() => {})")
    await Effect.runPromise(simulator.expire(ORDER))
    await page.getByRole("button", { name: "Approve" }).click()
    await page.getByRole("link", { name: "All payments" }).click()
    await shows(page, /Overview/)
    await page.evaluate("void setTimeout(() => history.back(), 100)")
    await shows(page, /Too late.*EXPIRED/s)
  })
})
