/** Everything behind the token check: the vendor's APIs, and routes of the test's own. */
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Route as OwnRoute, Simulator } from "../Simulator.js"
import type { Account } from "./account.js"
import { gatewayError, type Incoming, json, type Outgoing, problem, withoutSecrets } from "./message.js"
import { posTokenError, stores } from "./mobilePay.js"
import { makeCourier } from "./payments/courier.js"
import { EPayment, targetOf } from "./payments/ePayment.js"
import { Ledger, type State } from "./payments/ledger.js"
import { isForWebhooks, Webhooks } from "./payments/webhooks.js"
import { callerOf, ePaymentError, partnerError } from "./vipps.js"

export interface Apis {
  readonly answer: (request: Incoming, now: number) => Effect.Effect<Outgoing>
  readonly controls: Pick<Simulator, "approve" | "abort" | "expire" | "deliveries" | "addRoute">
}

export const makeApis = (account: Account, now: () => number): Effect.Effect<Apis, never, Scope.Scope> =>
  Effect.map(makeCourier, (courier) => {
    const webhooks = new Webhooks(account.strict)
    const ledger = new Ledger((payment, event) => webhooks.parcelsFor(payment, event).forEach(courier.send))
    const ePayment = new EPayment(ledger, account.strict)
    const ownRoutes: Array<OwnRoute> = []

    const builtIn = (request: Incoming, at: number): Outgoing => {
      if (request.method === "GET" && request.path === "/pos/v10/stores") return stores(request, account, at)
      const target = targetOf(request)
      if (target === undefined && !isForWebhooks(request))
        return gatewayError(404, "The simulator has no such resource.")
      const caller = callerOf(request, account, at)
      if ("status" in caller) return caller
      if (target !== undefined)
        return ePaymentError(request, account, caller) ?? ePayment.answer(target, request, caller, at)
      return partnerError(request, account, caller, []) ?? webhooks.answer(request, caller)
    }

    const tokenError = (request: Incoming, at: number): Outgoing | undefined => {
      if (request.path.startsWith("/pos/")) return posTokenError(request, account, at)
      const caller = callerOf(request, account, at)
      return "status" in caller ? caller : undefined
    }

    const answer: Apis["answer"] = (request, at) => {
      const own = ownRoutes.findLast(
        ({ method, path }) =>
          method.toUpperCase() === request.method &&
          (typeof path === "string" ? path === request.path : request.path.search(path) >= 0)
      )
      if (own === undefined) return Effect.succeed(builtIn(request, at))
      const refusal = tokenError(request, at)
      return refusal === undefined ? answerOf(own, request) : Effect.succeed(refusal)
    }

    /** A slip in a test is a defect that says what went wrong. */
    const asCustomer =
      (state: Exclude<State, "CREATED">) =>
      (reference: string, msn?: string | number): Effect.Effect<void> =>
        Effect.suspend(() => {
          const found = ledger.findAll(reference).filter((payment) => msn === undefined || payment.msn === String(msn))
          const [payment] = found
          const slip =
            payment === undefined || found.length > 1
              ? `${found.length} payments have that reference.${payment ? " Name the sales unit." : ""}`
              : ledger.conclude(payment, state, { now: now() })
          return slip === undefined
            ? Effect.void
            : Effect.die(new Error(`${reference} cannot become ${state}. ${slip}`))
        })

    return {
      answer,
      controls: {
        approve: asCustomer("AUTHORIZED"),
        abort: asCustomer("ABORTED"),
        expire: asCustomer("EXPIRED"),
        deliveries: Effect.sync(courier.log),
        addRoute: (route) => Effect.sync(() => void ownRoutes.push(route))
      }
    }
  })

const answerOf = (route: OwnRoute, request: Incoming): Effect.Effect<Outgoing> =>
  Effect.suspend(() => {
    const given = route.answer({ ...request, headers: withoutSecrets(request.headers) })
    return Effect.isEffect(given) ? given : Effect.succeed(given)
  }).pipe(
    Effect.map(({ body, headers, status = 200 }) => {
      const plain = typeof body === "object" ? json(status, body) : { status, headers: {}, body: body ?? "" }
      // It throws on a status or a header that cannot be sent.
      const checked = new Response(null, { status, headers: { ...headers } })
      return { ...plain, headers: { ...plain.headers, ...Object.fromEntries(checked.headers) } }
    }),
    Effect.catchAllDefect((defect) => Effect.succeed(problem(500, `The test's own route failed: ${String(defect)}`)))
  )
