import { HttpApi, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"

const Api = HttpApi.make("vipps").add(
  HttpApiGroup.make("webhooks").add(HttpApiEndpoint.get("list", "/webhooks/v1/webhooks", { success: Listed }))
)
