/*
 * Calls for two sales units with one partner token, in plain async code.
 * It needs the variables that `npx --no mobilepay-auth simulate` prints, or your own.
 *
 * $ npx tsx partner-plain.ts
 */
import { VippsPromise } from "@effect-mobilepay/platform"

const vipps = VippsPromise.make({ system: { name: "acme-commerce", version: "3.1.2" } })

const main = async (): Promise<void> => {
  for (const salesUnit of ["123456", "654321"]) {
    const response = await vipps.forMerchant(salesUnit).fetch("/webhooks/v1/webhooks")
    console.log(`${salesUnit}: ${response.status}`)
  }
}

void main().finally(vipps.close)
