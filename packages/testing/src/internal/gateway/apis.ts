/** Everything behind the token check: the vendor's APIs, and routes of the test's own. */
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Account } from "../tokens/account.js"
import { gatewayError, type Incoming, json, type Outgoing, withInstance } from "../http/message.js"
import { posTokenError, stores } from "../tokens/mobilePay.js"
import { answerOf, matches, type OwnRoute } from "./ownRoutes.js"
import { type Courier, type CourierOptions, makeCourier } from "../webhooks/courier.js"
import { EPayment, targetOf } from "../payments/ePayment.js"
import { Ledger, type State } from "../payments/ledger.js"
import type { Signer } from "../webhooks/signature.js"
import { isForWebhooks, Webhooks } from "../webhooks/registrations.js"
import { callerOf, ePaymentError, registrationError } from "../tokens/vipps.js"

/** The one route of the Report API, so that accounting keys have something to call. */
const LEDGERS = "/settlement/v1/ledgers"
const NO_LEDGERS = json(200, { items: [] })

export interface Apis {
  readonly answer: (request: Incoming, now: number) => Effect.Effect<Outgoing>
  /** Acts as the customer. If a test names a payment wrongly, the result is a defect that says what went wrong. */
  readonly conclude: (state: Exclude<State, "CREATED">, reference: string, msn?: string | number) => Effect.Effect<void>
  readonly courier: Courier
  readonly ledger: Ledger
  readonly addRoute: (route: OwnRoute) => void
}

export const makeApis = (
  account: Account,
  now: () => number,
  deliveries: CourierOptions & { readonly forward: Signer | undefined }
): Effect.Effect<Apis, never, Scope.Scope> =>
  Effect.map(makeCourier(deliveries), (courier) => {
    const webhooks = new Webhooks(account.strict, deliveries.forward)
    const ledger = new Ledger((payment, event) => webhooks.parcelsFor(payment, event).forEach(courier.send))
    const ePayment = new EPayment(ledger, account)
    const ownRoutes: Array<OwnRoute> = []

    const builtIn = (request: Incoming, at: number): Outgoing => {
      if (request.method === "GET" && request.path === "/pos/v10/stores") return stores(request, account, at)
      if (request.method === "GET" && request.path === LEDGERS) return tokenError(request, at) ?? NO_LEDGERS
      const target = targetOf(request)
      if (target === undefined && !isForWebhooks(request))
        return gatewayError(404, "The simulator has no such resource.")
      const caller = callerOf(request, account, at)
      if ("status" in caller) return caller
      if (target !== undefined)
        return ePaymentError(request, account, caller) ?? ePayment.answer(target, request, caller, at)
      return registrationError(request, account, caller) ?? webhooks.answer(request, caller)
    }

    const tokenError = (request: Incoming, at: number): Outgoing | undefined => {
      if (request.path.startsWith("/pos/")) return posTokenError(request, account, at)
      const caller = callerOf(request, account, at)
      return "status" in caller ? caller : undefined
    }

    const answer: Apis["answer"] = (request, at) => {
      const own = ownRoutes.findLast((route) => matches(route, request))
      if (own === undefined) return Effect.succeed(withInstance(builtIn(request, at), request))
      const refusal = tokenError(request, at)
      return refusal === undefined ? answerOf(own, request) : Effect.succeed(withInstance(refusal, request))
    }

    const conclude: Apis["conclude"] = (state, reference, msn) =>
      Effect.suspend(() => {
        const slip = (reason: string): Effect.Effect<never> =>
          Effect.die(new Error(`${reference} cannot become ${state}. ${reason}`))
        const found = ledger.findAll(reference).filter((payment) => msn === undefined || payment.msn === String(msn))
        const [payment] = found
        if (payment === undefined) return slip("0 payments have that reference.")
        if (found.length > 1) return slip(`${found.length} payments have that reference. Name the sales unit.`)
        const refusal = ledger.conclude(payment, state, { now: now() })
        return refusal === undefined ? Effect.void : slip(refusal.detail)
      })

    return { answer, conclude, courier, ledger, addRoute: (route) => void ownRoutes.push(route) }
  })
