import { VippsPromise } from "@effect-mobilepay/platform"

const vipps = VippsPromise.make({
  onEvent: (event) => {
    if (event._tag === "TokenRequest") console.log("Token request:", event.outcome)
    if (event._tag === "ApiCall") console.log(event.method, event.path, event.status)
  }
})

void vipps.fetch("/webhooks/v1/webhooks")
