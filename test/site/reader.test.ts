// The built site in Chromium, used as a reader would.
import { readdirSync, readFileSync } from "node:fs"
import type { Browser, BrowserContextOptions } from "playwright-core"
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest"
import { launchChromium } from "../support/chromium.js"
import { inRepository } from "../support/process.js"
import { chromiumPath } from "../support/requireChromium.js"
import { htmlOf, paths, serveSite, textOf } from "./built.js"

describe.skipIf(chromiumPath === undefined)("the site", () => {
  let browser: Browser
  let site: Awaited<ReturnType<typeof serveSite>>
  beforeAll(async () => void ([browser, site] = await Promise.all([launchChromium(), serveSite()])))
  afterAll(() => browser.close().finally(site.close))

  const open = async (path: string, options?: BrowserContextOptions) => {
    const page = await browser.newPage(options)
    onTestFinished(() => page.close())
    await page.goto(site.url + path, { waitUntil: "networkidle" })
    return page
  }

  it.each([
    ["/getting-started.html", "Effect 4", "client", /client: VippsClient\.Client/],
    ["/getting-started.html", "Effect 4", "layerConfig", /const layerConfig: \(options\?: .*Layer</s],
    ["/getting-started.html", "Effect 3", "client", /client: VippsClient\.Client/],
    ["/calling-the-apis.html", undefined, "baseUrl", /baseUrl\?: string/],
    ["/samples/fastify.html", undefined, "verifyWebhook", /const verifyWebhook: \(.*Promise<void>/s]
  ])("on %s, with %s, the hover of %s has its type", async (path, major, name, type) => {
    const page = await open(path)
    if (major) await page.locator(".tabs label", { hasText: major }).first().click()
    await page
      .locator(".twoslash-hover:visible", { hasText: new RegExp(`^${name}$`) })
      .first()
      .hover()
    const popup = page.locator(".v-popper__popper--shown .twoslash-popup-code").first()
    await expect.poll(() => popup.innerText()).toMatch(type)
  })

  it.each([390, 1280])("at %i px, a popup far down a page opens beside its name, on the screen", async (width) => {
    const height = 800
    for (const block of ["center", "end"] as const) {
      const page = await open("/calling-the-apis.html", { viewport: { width, height } })
      const name = page.locator(".twoslash-hover:visible").last()
      await name.evaluate((element, block) => element.scrollIntoView({ block }), block)
      await name.hover()
      const popup = page.locator(".v-popper__popper--shown .v-popper__inner")
      await popup.waitFor()
      const placement = async () => {
        const [box, word] = [(await popup.boundingBox())!, (await name.boundingBox())!]
        const margins = [box.x, box.y, width - box.x - box.width, height - box.y - box.height]
        const distance = Math.min(Math.abs(box.y - word.y - word.height), Math.abs(word.y - box.y - box.height))
        return { overflows: margins.filter((margin) => margin < 0), isBeside: distance < 30 }
      }
      await expect.poll(placement).toEqual({ overflows: [], isBeside: true })
      expect(await page.evaluate("scrollY")).toBeGreaterThan(2 * height)
    }
  })

  const search = async (word: string) => {
    const page = await open("/index.html")
    await page.getByRole("button", { name: "Search" }).click()
    await page.locator("#localsearch-input").fill(word)
    await page.locator("a.result").first().waitFor()
    return page
      .locator("a.result")
      .evaluateAll((hits) =>
        hits.map((hit) => ({ link: hit.getAttribute("href"), titles: hit.getAttribute("aria-label") }))
      )
  }

  it.each([
    ["Unauthorized", "/errors.html#unauthorized"],
    ["InvalidVat", "/errors.html#invalidvat"],
    ["Network", "/errors.html#network"],
    ["UnknownMerchant", "/errors.html#unknownmerchant"],
    ["ConfigError", "/errors.html#configerror"],
    ["InvalidSignature", "/webhooks.html#invalidsignature"],
    ["BodyMismatch", "/webhooks.html#invalidsignature"],
    ["RateLimited", "/errors.html#network"],
    ["SecretUnavailable", "/errors.html#network"],
    ["HttpClientError", "/calling-the-apis.html#httpclienterror"],
    ["TokenStoreUnavailable", "/fine-points.html#a-store-of-your-own"],
    ["Fastify", "/webhooks.html#express-fastify-hono-and-next-js"]
  ])("a search for %s leads to %s first", async (word, link) => {
    expect((await search(word))[0].link).toBe(link)
  })

  it.each([
    ["TokenProvider.layer", /TokenProvider\.html#layer$/],
    ["TokenProvider.layerShared", /TokenProvider\.html#layershared$/],
    ["VippsPromise.make", /VippsPromise\.html#make$/],
    ["Gateway.retrySafely", /Gateway\.html#retrysafely$/],
    ["addContentTypeParser", /^\/samples\/fastify\.html/]
  ])("a search for the full name or the code %s leads to %s first", async (word, link) => {
    expect((await search(word))[0].link).toMatch(link)
  })

  it("the manual's answer is among the first three hits for every variable, heading and glossary term", async () => {
    const manual = readdirSync(inRepository("docs")).flatMap((file) => /^.*(?=\.md$)/.exec(file) ?? [])
    const headings = manual.flatMap((name) =>
      Array.from(htmlOf(`/${name}.html`).matchAll(/<h[1-3] id="([^"]+)"[^>]*>(.*?)<a/g), ([, id, title]) => ({
        query: textOf(title).replaceAll("&#39;", "'").toLowerCase(),
        isAnswer: (link: string) => link === (name === "index" ? `/#${id}` : `/${name}.html#${id}`)
      }))
    )
    const text = manual.map((name) => readFileSync(inRepository(`docs/${name}.md`), "utf8")).join("")
    const variables = Array.from(new Set(text.match(/\b(?:VIPPS|MOBILEPAY|REDIS)_[A-Z_]+/g)), (query) => ({
      query,
      isAnswer: (link: string) => !/^\/(?:api|samples)\//.test(link) && htmlOf(link.split("#")[0]).includes(query)
    }))
    const topics = Object.entries({ "token renewal": "/renewal", "access token": "/glossary", simulator: "/testing" })
    const phrases = topics.map(([query, path]) => ({ query, isAnswer: (link: string) => link.startsWith(path) }))

    const page = await open("/index.html")
    await page.getByRole("button", { name: "Search" }).click()
    const misses = []
    for (const { isAnswer, query } of [...phrases, ...variables, ...headings]) {
      await page.locator("#localsearch-input").fill(query)
      const firstThree = () =>
        page.locator("a.result").evaluateAll((hits) => hits.slice(0, 3).map((hit) => hit.getAttribute("href")!))
      // The search runs 200 ms after the last key. Until then, the page has the hits of the previous query.
      await page.waitForTimeout(260)
      const found = expect.poll(async () => (await firstThree()).some(isAnswer), { timeout: 10_000 }).toBe(true)
      if (
        await found.then(
          () => false,
          () => true
        )
      )
        misses.push(query)
      if (misses.length === 10) break
    }
    expect([variables.length > 20, headings.length > 100, misses]).toEqual([true, true, []])
  })

  it("the popup of a name in the middle of the screen shows its type, its sentences and its example", async () => {
    const page = await open("/calling-the-apis.html", { viewport: { width: 1280, height: 800 } })
    const line = page.locator(".line:visible", { hasText: "VippsPromise.make()" }).first()
    const name = line.locator(".twoslash-hover", { hasText: /^make$/ }).last()
    await name.evaluate((element) => element.scrollIntoView({ block: "center" }))
    await name.hover()
    const popup = page.locator(".v-popper__popper--shown")
    const isOnTop = () =>
      popup
        .locator(".twoslash-popup-code")
        .first()
        .evaluate((type) => {
          const { left, top } = type.getBoundingClientRect()
          return type.contains(document.elementFromPoint(left + 20, top + 10))
        })
    await expect.poll(isOnTop).toBe(true)
    expect.soft(await popup.innerText()).toMatch(/See Options for system, and Settings for/)
    expect(await popup.locator(".twoslash-popup-docs pre").innerText()).toMatch(/make\(\)\nconst response/)
  })

  it.each([390, 1280])("at %i px, no table of the manual is cut off", async (width) => {
    const page = await open("/index.html", { viewport: { width, height: 800 } })
    const cut = []
    for (const path of paths.filter((path) => !/^\/(?:api|samples)\//.test(path))) {
      await page.goto(site.url + path)
      const isCut = (tables: Array<Element>) => tables.some((table) => table.scrollWidth > table.clientWidth + 1)
      if (await page.locator(".vp-doc table").evaluateAll(isCut)) cut.push(path)
    }
    expect(cut).toEqual([])
  })

  it("the tab that has the keyboard's focus shows it", async () => {
    const page = await open("/getting-started.html")
    await page.locator(".tabs input").first().focus()
    await page.keyboard.press("ArrowRight")
    const label = page.locator(".tabs input:focus + label")
    expect(await label.evaluate((element) => getComputedStyle(element).outlineStyle)).toBe("solid")
  })

  it("a sample's page links back to every page that leads to it", async () => {
    const page = await open("/samples/platform.html")
    const back = await page.locator(".vp-doc p", { hasText: "Back to" }).innerHTML()
    const leading = paths.filter(
      (path) => /^\/[\w-]+\.html$/.test(path) && htmlOf(path).includes("/samples/platform.html")
    )
    expect([leading.length > 1, leading.filter((path) => !back.includes(path))]).toEqual([true, []])
  })

  it("the reference names a duration's type, and the variable from which environment comes", async () => {
    const page = await open(paths.find((path) => path.endsWith("/VippsPromise.html"))!)
    const text = await page.innerText(".vp-doc")
    expect.soft(text).toMatch(/keysMaxAge\?: Duration\.Input/)
    expect(text.split("environment?")[2]).toMatch(/VIPPS_ENVIRONMENT/)
  })

  it("a search still finds a name that only the reference has", async () => {
    expect((await search("RouteAnswer"))[0].titles).toMatch(/Simulator.*RouteAnswer$/)
  })

  it.each(["Returns", "Parameters", "Constructor"])("%s is no title in the index", async (word) => {
    expect((await search(`${word} token`)).filter(({ titles }) => titles!.includes(word))).toEqual([])
  })

  it("on a phone, each cell of a table says which column it is from", async () => {
    const page = await open("/pos-v10.html", { viewport: { width: 390, height: 700 } })
    const labels = await page
      .locator("#moving-from-pos-v10 ~ table tbody tr:first-child td")
      .evaluateAll((cells) => cells.map((cell) => getComputedStyle(cell, "::before").content))
    expect(labels).toEqual(['"PoS V10: "', '"Vipps MobilePay: "'])
  })

  it("on a phone, no page of the manual is wider than the screen", async () => {
    const page = await open("/index.html", { viewport: { width: 390, height: 700 } })
    for (const path of paths.filter((path) => !path.startsWith("/api/"))) {
      await page.goto(site.url + path)
      expect(await page.evaluate("document.documentElement.scrollWidth"), path).toBe(390)
    }
  })

  /** As WCAG defines it. */
  const luminance = (colour: string) => {
    const linear = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
    const [red, green, blue] = colour.match(/\d+/g)!.map((part) => linear(Number(part) / 255))
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
  }

  it.each(["light", "dark"] as const)("in %s mode, all code has a contrast of 4.5 or more", async (colorScheme) => {
    const page = await open("/getting-started.html", { colorScheme })
    const { background, colours } = await page
      .locator("div.language-ts")
      .last()
      .evaluate((block) => ({
        background: getComputedStyle(block).backgroundColor,
        colours: Array.from(block.querySelectorAll(".line span[style]"), (span) => getComputedStyle(span).color)
      }))
    const contrasts = colours.map((colour) => (luminance(colour) + 0.05) / (luminance(background) + 0.05))
    expect(new Set(colours).size).toBeGreaterThan(3)
    expect(Math.min(...contrasts.map((ratio) => Math.max(ratio, 1 / ratio)))).toBeGreaterThanOrEqual(4.5)
  })
})
