import assert from "node:assert/strict"
import { test } from "node:test"
import { VippsPromise } from "@effect-mobilepay/platform"
import { SimulatorPromise } from "@effect-mobilepay/testing"

void test("a call goes through although its token has been revoked", async (t) => {
  const simulator = await SimulatorPromise.start()
  Object.assign(process.env, simulator.variables)
  const vipps = VippsPromise.make()
  t.after(() => vipps.close().then(simulator.close))

  await simulator.revoke(await vipps.token())
  const response = await vipps.fetch("/webhooks/v1/webhooks")

  assert.equal(response.status, 200)
  assert.equal((await simulator.tokenRequests()).length, 2)
})
