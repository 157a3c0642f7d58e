import { expect, it } from "vitest"
import { htmlOf, paths, textOf } from "./built.js"

const links = paths.flatMap((from) =>
  Array.from(htmlOf(from).matchAll(/<a [^>]*?href="(?!https?:)([^"]*)"[^>]*>(.*?)<\/a>/gs), ([, href, inner]) => {
    const { hash, pathname } = new URL(href, `http://site${from}`)
    return { from, href, path: pathname, id: decodeURIComponent(hash.slice(1)), inner }
  })
)

it("every link leads to a page that exists, and to an anchor that is on it once", () => {
  const pages = new Map(links.map(({ path }) => [path, ""]))
  for (const path of pages.keys()) pages.set(path, htmlOf(path))
  const broken = links.filter(({ id, path }) => id !== "" && pages.get(path)!.split(` id="${id}"`).length !== 2)
  expect(links.length).toBeGreaterThan(1000)
  expect(broken.map(({ from, href }) => `${from} → ${href}`)).toEqual([])
})

it("in the reference, a link from a name leads to the heading of that very name", () => {
  const named = links.filter(
    ({ from, id, inner }) => from.startsWith("/api/") && id && /^<code>\w+<\/code>$/.test(inner)
  )
  const headingAt = (path: string, id: string) =>
    textOf(new RegExp(`<h\\d id="${id}"[^>]*>(.*?)<a`).exec(htmlOf(path))?.[1] ?? "").replace(/\(\)|\?/g, "")
  const astray = named.filter(
    ({ id, inner, path }) => !id.startsWith("type-parameter") && headingAt(path, id) !== textOf(inner)
  )
  expect(named.map(({ inner }) => textOf(inner))).toEqual(expect.arrayContaining(["RouteAnswer", "Client"]))
  expect(astray.map(({ from, href, inner }) => `${from}: ${textOf(inner)} → ${href}`)).toEqual([])
})

const referenceOf = (module: string) => textOf(htmlOf(paths.find((path) => path.endsWith(`/${module}.html`))!))

it("the reference shows a required field as required, and with no default", () => {
  expect(referenceOf("VippsKeySets")).toContain("readonly id: string;")
  expect(referenceOf("TokenError")).toMatch(/readonly code\?: string;.*readonly vendorStatus: number;/s)
  expect(referenceOf("TokenStore")).toMatch(/args\.message(?!\?)/)
  expect(paths.filter((path) => path.startsWith("/api/") && /readonly .* = Schema/.test(textOf(htmlOf(path))))).toEqual(
    []
  )
})

it.each(["make", "keysets-1"])("the reference for VippsPromise's %s leads to each option and its default", (name) => {
  const page = htmlOf(paths.find((path) => path.endsWith("/VippsPromise.html"))!)
  const [entry] = page.slice(page.indexOf(`<h3 id="${name}"`) + 1).split(/<h[23] /)
  for (const option of ["retries", "provider", "store", "system", "refresh"]) expect(textOf(entry)).toContain(option)
  expect(entry).toMatch(/href="#settings".*href="[^"]*TokenProvider\.html#options/s)
  for (const option of ["retries", "provider", "store", "system"]) {
    expect(textOf(page.split(new RegExp(`>${option}\\? <a`))[1].split("<h")[0]), option).toContain("Default: ")
  }
})

it("the reference has Effect 4's types", () => {
  expect(referenceOf("MerchantVat")).toContain("Result<")
  expect(referenceOf("MerchantVat")).not.toContain("Either")
})

it.each(paths.filter((path) => path.startsWith("/samples/")))("%s says what it is, and leads back", (path) => {
  const [, back, about] = /Back to <a href="([^"#]*)#[^>]*>.*?<\/p><p>(.*?)<\/p>/s.exec(htmlOf(path))!
  expect(htmlOf(back)).toContain(`href="${path}"`)
  expect(htmlOf(path)).not.toContain("Next page")
  expect(textOf(about).length).toBeGreaterThan(40)
  expect(textOf(htmlOf(path))).toMatch(/npx |Mount|mount|Deploy|shows how to start/)
})
