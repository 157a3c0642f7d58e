import { VippsPromise, type WebFetch } from "@effect-mobilepay/platform"
import createClient from "openapi-fetch"

// This stands in for `import type { paths } from "./webhooks.js"`.
interface paths {
  "/v1/webhooks": {
    get: {
      parameters: { header: { "Ocp-Apim-Subscription-Key": string } }
      responses: { 200: { content: { "application/json": { webhooks: Array<object> } } } }
    }
  }
}

const vipps = VippsPromise.make()

// The client adds the keys and the sales unit, so the types need not ask for those headers.
const api = createClient<WebFetch.Paths<paths>>({
  baseUrl: `${vipps.baseUrl}/webhooks`,
  fetch: vipps.fetch
})

void api
  .GET("/v1/webhooks")
  .then(({ data }) => console.log(data))
  .finally(vipps.close)
