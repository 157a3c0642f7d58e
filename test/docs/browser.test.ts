import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { chromium } from "playwright-core"
import { eventually } from "../support/process.js"
import { chromiumPath } from "../support/requireChromium.js"
import { example, startServer } from "../support/samples.js"

/** It finds no host but this one. */
const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1", "--no-proxy-server"]
const launch = Effect.acquireRelease(
  Effect.promise(() => chromium.launch({ executablePath: chromiumPath, args })),
  (browser) => Effect.promise(() => browser.close())
)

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
        expect(await page.innerText("main")).toMatch(/ABORTED.*AUTHORIZED, CAPTURED.*answered 200/s)
        await button(/Resend .*authorized/).click()
        await page.getByText("answered 200, at attempt 2").waitFor()
      })
      const sent = (yield* simulator.deliveries).map(({ attempts, type }) => `${type.split(".")[2]} ${attempts}`)
      expect(sent).toEqual(["created 1", "authorized 2", "captured 1", "created 1", "aborted 1"])
    })
)
