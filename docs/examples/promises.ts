import { VippsPromise } from "@effect-mobilepay/platform"

const vipps = VippsPromise.make()

void vipps
  .fetch("/webhooks/v1/webhooks")
  .then(async (response) => console.log(response.status, await response.json()))
  .finally(vipps.close)
