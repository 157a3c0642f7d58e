import { VippsPromise } from "@effect-mobilepay/platform"

// A hot reload runs this file again, but leaves globalThis alone.
const kept = globalThis as { vipps?: VippsPromise.VippsPromise }
kept.vipps ??= VippsPromise.make()

export const vipps = kept.vipps
