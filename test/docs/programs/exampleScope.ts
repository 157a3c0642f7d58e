// The names that an `@example` in a doc comment may use without declaring them.
/* oxlint-disable no-unused-vars */
import { TokenStore } from "@effect-mobilepay/core"
import { EPayment, EPaymentPromise } from "@effect-mobilepay/payments"
import {
  Gateway,
  type PosClient,
  Vipps,
  type VippsClient,
  type VippsKeySets,
  VippsPromise,
  VippsWebhook,
  WebFetch
} from "@effect-mobilepay/platform"
import { SimulatorPromise, TestWebhook } from "@effect-mobilepay/testing"
import { FetchHttpClient, type HttpClientRequest } from "@effect/platform"
import { Effect, Layer, type Redacted } from "effect"
import createClient from "openapi-fetch"

export const effect = [Effect.void, Layer.empty, FetchHttpClient.layer]
export const modules = { EPayment, EPaymentPromise, Gateway, TokenStore, Vipps }
export const more = { createClient, SimulatorPromise, TestWebhook, VippsPromise, VippsWebhook, WebFetch }

declare const vipps: VippsClient.VippsClient
declare const pos: PosClient.PosClient
declare const keySets: VippsKeySets.VippsKeySets
declare const shops: VippsPromise.KeySets
declare const request: HttpClientRequest.HttpClientRequest
declare const response: { sendStatus(status: number): void }
declare const database: { keysOf(id: string): Promise<VippsPromise.KeySet | undefined> }
declare const order: { callbackToken: Redacted.Redacted }
declare const thrown: unknown
declare const event: object
declare const events: Array<string>
declare const baseUrl: string, body: string, clientId: string, merchantSerialNumber: string
declare const reference: string, returnUrl: string, url: string
declare const clientSecret: Redacted.Redacted, secret: Redacted.Redacted, secrets: Redacted.Redacted
declare const subscriptionKey: Redacted.Redacted
type paths = { "/webhooks/v1/webhooks": { get: { responses: { 200: object } } } }
