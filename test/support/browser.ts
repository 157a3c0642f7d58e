import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import type { Page } from "playwright-core"
import { launchChromium } from "./chromium.js"
import { chromiumPath } from "./requireChromium.js"

export const launch = Effect.acquireRelease(Effect.promise(launchChromium), (browser) =>
  Effect.promise(() => browser.close())
)

export const inChromium = (name: string, test: (page: Page) => Generator<any, void, any>) =>
  it.scopedLive.skipIf(chromiumPath === undefined)(
    `in Chromium, ${name}`,
    () =>
      Effect.gen(function* () {
        const browser = yield* launch
        const page = yield* Effect.promise(() => browser.newPage({ viewport: { width: 390, height: 700 } }))
        page.setDefaultTimeout(60_000)
        const errors: Array<unknown> = []
        page.on("pageerror", (error) => errors.push(error))
        yield* Effect.gen(() => test(page))
        expect(errors).toEqual([])
      }) as Effect.Effect<void>
  )

/** Playwright's own waiting does not follow a page that comes out of the cache. */
export const shows = (page: Page, text: RegExp) =>
  expect.poll(() => page.evaluate("document.body.innerText").catch(String)).toMatch(text)
