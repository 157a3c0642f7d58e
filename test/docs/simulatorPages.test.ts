/** Details of the simulator's pages that only a browser shows. */
import { setTimeout } from "node:timers/promises"
import { expect } from "@effect/vitest"
import { Effect } from "effect"
import { inChromium, shows } from "../support/browser.js"
import { reply, serve } from "../support/http.js"
import { start } from "../support/pages.js"
import { ORDER } from "../support/payments.js"

inChromium("a link on the pay page keeps its focus when the payment is approved elsewhere", function* (page) {
  const { page: address, simulator } = yield* start()
  yield* Effect.promise(async () => {
    await page.goto(address)
    await page.getByRole("link", { name: "Its events and deliveries" }).focus()
    await Effect.runPromise(simulator.approve(ORDER))
    await shows(page, /Approved/)
    expect(await page.evaluate("document.activeElement.innerText")).toBe("Its events and deliveries")
  })
})

inChromium("the note about a webhook that was sent out of order stays true", function* (page) {
  let isDown = true
  const receiver = yield* serve(({ body }, response) => reply(response, isDown && body.includes("CREATED") ? 500 : 200))
  const { simulator } = yield* start({ forwardTo: receiver.url, redeliverFor: "10 minutes" })
  yield* simulator.approve(ORDER)
  yield* Effect.promise(async () => {
    await page.goto(simulator.url)
    await page.getByRole("button", { name: /Resend out of order/ }).click()
    await shows(page, /You sent it out of order/)
    isDown = false
    await expect.poll(() => page.locator("#delivery-1 .state").innerText()).toBe("Delivered")
    expect(await page.innerText("#resent")).toMatch(/out of order/)
  })
})

inChromium("attempts that share a line show the first time and the last", function* (page) {
  const receiver = yield* serve((_, response) => reply(response, 500))
  const { simulator } = yield* start({ forwardTo: receiver.url, redeliverFor: 0 })
  yield* Effect.promise(async () => {
    for (let n = 0; n < 4; n++) await fetch(`${simulator.url}/deliveries/1/resend`, { method: "POST" })
    await page.goto(simulator.url)
    expect(await page.innerText("#attempts-1")).toMatch(/^[\d:]{8} to [\d:]{8} .*at attempts 1 to 5/)
  })
})

inChromium("pressing Enter twice on Resend sends the webhook once", function* (page) {
  const receiver = yield* serve((_, response) => reply(response, 200))
  const { simulator } = yield* start({ forwardTo: receiver.url })
  yield* Effect.promise(async () => {
    // The page's clock stands still, so the second press is quick however busy this machine is.
    await page.clock.setFixedTime(Date.now())
    await page.goto(simulator.url)
    await page.getByRole("button", { name: /Resend/ }).focus()
    await page.keyboard.press("Enter")
    await shows(page, /You sent it again/)
    await page.keyboard.press("Enter")
    await setTimeout(1000)
    expect(receiver.received).toHaveLength(2)
  })
})

inChromium("Show more leads to where the list ended", function* (page) {
  const { create, simulator } = yield* start()
  for (let n = 10; n < 80; n++) yield* create({ reference: `filler-${n}` })
  yield* Effect.promise(async () => {
    await page.goto(simulator.url)
    await page.getByRole("link", { name: "Show more" }).click()
    const next = page.getByRole("link", { name: "filler-29" })
    await expect.poll(async () => (await next.boundingBox())!.y).toBeLessThan(700)
    expect((await next.boundingBox())!.y).toBeGreaterThan(0)
  })
})

inChromium("a payment's address with a wrong id shows the Not found page", function* (page) {
  const { simulator } = yield* start()
  yield* Effect.promise(async () => {
    await page.goto(`${simulator.url}/payments/abc`)
    expect(await page.title()).toMatch(/Not found/)
  })
})
