/**
 * A simulator of MobilePay's servers, and test doubles for effect-mobilepay.
 *
 * @module @effect-mobilepay/testing
 */
export * as Simulator from "./Simulator.js"
export * as SimulatorPromise from "./SimulatorPromise.js"
export * as TestTokenProvider from "./TestTokenProvider.js"
export * as TestTokenStore from "./TestTokenStore.js"
export * as TestWebhook from "./TestWebhook.js"
