/*
 * Sends token requests and API calls through a proxy, from plain async code.
 * It needs the variables that `npx --no mobilepay-auth simulate` prints, or your own.
 *
 * $ npm install undici@7 && npx tsx proxy-plain.ts
 */

import { VippsPromise } from "@effect-mobilepay/platform"
import { EnvHttpProxyAgent } from "undici"

// The agent reads HTTPS_PROXY, HTTP_PROXY and NO_PROXY. The DOM's types lack `dispatcher`.
const viaProxy = { dispatcher: new EnvHttpProxyAgent() } as RequestInit

const vipps = VippsPromise.make({ fetch: (input, init) => fetch(input, { ...init, ...viaProxy }) })

void vipps
  .fetch("/webhooks/v1/webhooks")
  .then(async (response) => console.log(response.status, await response.json()))
  .finally(vipps.close)
