import { VippsPromise } from "@effect-mobilepay/platform"
import { RedisTokenStore } from "@effect-mobilepay/redis"

// This stands in for your database.
const bakery = {
  clientId: process.env.VIPPS_CLIENT_ID,
  clientSecret: process.env.VIPPS_CLIENT_SECRET,
  subscriptionKey: process.env.VIPPS_SUBSCRIPTION_KEY,
  merchantSerialNumber: process.env.VIPPS_MERCHANT_SERIAL_NUMBER
}

const shops = VippsPromise.keySets({
  keysFor: (id) => Promise.resolve(id === "bakery" ? bakery : undefined),
  store: RedisTokenStore.layerConfig() // Leave it out for a single process.
})

void shops
  .forMerchant("bakery")
  .fetch("/webhooks/v1/webhooks")
  .then((response) => console.log(response.status))
  .finally(shops.close)
