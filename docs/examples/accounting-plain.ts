/*
 * Calls with accounting keys beside payment keys, in plain async code.
 * It needs the variables that `npx --no mobilepay-auth simulate` prints, or your own.
 * Set `ACCOUNTING_CLIENT_ID` and `ACCOUNTING_CLIENT_SECRET` too. For the simulator, give them the
 * values of `VIPPS_CLIENT_ID` and `VIPPS_CLIENT_SECRET`.
 *
 * $ npx tsx accounting-plain.ts
 */
import { VippsPromise } from "@effect-mobilepay/platform"
import { Schedule } from "effect"

const payments = VippsPromise.make()

// With a clientId among the options, no VIPPS_ variable is read.
const accounting = VippsPromise.make({
  authentication: "specialized",
  baseUrl: payments.baseUrl,
  clientId: process.env.ACCOUNTING_CLIENT_ID,
  clientSecret: process.env.ACCOUNTING_CLIENT_SECRET,
  // A daily job needs one token a day. With renewal on, it would fetch one every 12 minutes.
  provider: { refresh: Schedule.recurs(0) }
})

const main = async (): Promise<void> => {
  console.log("Payments:", (await payments.fetch("/webhooks/v1/webhooks")).status)
  console.log("Accounting:", (await accounting.fetch("/settlement/v1/ledgers")).status)
}

void main().finally(payments.close).finally(accounting.close)
