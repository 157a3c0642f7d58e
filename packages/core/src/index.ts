/**
 * A TokenProvider Layer that gets, keeps and renews MobilePay access tokens.
 *
 * @module @effect-mobilepay/core
 */
export * as AccessToken from "./AccessToken.js"
export * as MerchantVat from "./MerchantVat.js"
export * as RefreshSchedule from "./RefreshSchedule.js"
export * as TokenError from "./TokenError.js"
export * as TokenEvent from "./TokenEvent.js"
export * as TokenPool from "./TokenPool.js"
export * as TokenProvider from "./TokenProvider.js"
export * as TokenSource from "./TokenSource.js"
export * as TokenStore from "./TokenStore.js"
