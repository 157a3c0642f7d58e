/**
 * Decides what follows a 401. The token is invalidated, and the call is sent once more if the client then has other
 * credentials. A request that got 401 was not executed, so this is safe for a write with no idempotency key.
 */
import * as Redacted from "effect/Redacted"
import type { Pass } from "./headers.js"

export const rejectsCredentials = (status: number): boolean => status === 401

/** Whether the call is worth sending again. With the same credentials, the vendor would reject it again. */
export const isWorthResending = (rejected: Pass, next: Pass): boolean =>
  !isSame(rejected.token.value, next.token.value) || !isSame(rejected.subscriptionKey, next.subscriptionKey)

const isSame = (a: Redacted.Redacted | undefined, b: Redacted.Redacted | undefined): boolean =>
  (a && Redacted.value(a)) === (b && Redacted.value(b))
