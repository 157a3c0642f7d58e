/**
 * Shares MobilePay access tokens between processes, through Redis.
 *
 * @module @effect-mobilepay/redis
 */
export * as RedisTokenStore from "./RedisTokenStore.js"
