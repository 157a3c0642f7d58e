import { VippsPromise } from "@effect-mobilepay/platform"
import { RedisTokenStore } from "@effect-mobilepay/redis"

// This stands in for your database. Raise the version whenever a merchant saves new keys.
const bakery = {
  version: 7,
  clientId: process.env.VIPPS_CLIENT_ID,
  clientSecret: process.env.VIPPS_CLIENT_SECRET,
  subscriptionKey: process.env.VIPPS_SUBSCRIPTION_KEY,
  merchantSerialNumber: process.env.VIPPS_MERCHANT_SERIAL_NUMBER
}

const shops = VippsPromise.keySets({
  keysFor: (id) => Promise.resolve(id.startsWith("bakery:") ? bakery : undefined),
  store: RedisTokenStore.layerConfig() // Leave it out for a single process.
})

// With the version in the id, every process takes up new keys at its next call.
void shops
  .forMerchant(`bakery:${bakery.version}`)
  .fetch("/webhooks/v1/webhooks")
  .then((response) => console.log(response.status))
  .finally(shops.close)
