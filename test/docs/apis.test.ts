import { readFileSync } from "node:fs"
import { Gateway } from "@effect-mobilepay/platform"
import { expect, it } from "@effect/vitest"
import { inWrittenSource } from "../support/process.js"

const page = readFileSync(inWrittenSource("docs/authentication.md"), "utf8")
const rows = page.split("\n").map((line) => line.split("|").map((cell) => cell.trim()))

it.each([
  ["ePayment", "v1/payments"],
  ["Recurring", "v3/agreements/agr_1/charges"],
  ["eCom", "v2/payments/1/capture"],
  ["Webhooks", "v1/webhooks"],
  ["QR", "v1"],
  ["Order Management", "v2/ecom/receipts/1"],
  ["Management", "v1/product-orders"]
])("the manual's table names the idempotency header that safe retries go by for %s", (api, route) => {
  const [, , , path, header] = rows.find(([, name]) => name === api)!
  expect(Gateway.idempotencyHeader(path.replaceAll("`", "") + route)).toBe(/^`(.*?)`/.exec(header)?.[1])
})
