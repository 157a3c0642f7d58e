/**
 * MobilePay's token endpoints and authenticated API clients, on Effect's HttpClient.
 *
 * @module @effect-mobilepay/platform
 */
export * as Gateway from "./Gateway.js"
export * as IntegratorAuth from "./IntegratorAuth.js"
export * as PosClient from "./PosClient.js"
export * as Vipps from "./Vipps.js"
export * as VippsClient from "./VippsClient.js"
export * as VippsKeySets from "./VippsKeySets.js"
export * as VippsPromise from "./VippsPromise.js"
export * as VippsSpecializedAuth from "./VippsSpecializedAuth.js"
export * as VippsStandardAuth from "./VippsStandardAuth.js"
export * as VippsWebhook from "./VippsWebhook.js"
export * as WebFetch from "./WebFetch.js"
