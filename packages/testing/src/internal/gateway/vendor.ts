/** Takes each request through the log and the faults, to a token endpoint or an API. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { type Account, accountFrom, type AccountOptions, type Route } from "../tokens/account.js"
import { type Apis, makeApis } from "./apis.js"
import { Faults, faultyAnswer } from "./faults.js"
import { type Journal, journalOn } from "./journal.js"
import {
  type Handler,
  type Incoming,
  type Outgoing,
  type Target,
  withInstance,
  withoutSecrets
} from "../http/message.js"
import { integratorToken } from "../tokens/mobilePay.js"
import type { Signer } from "../webhooks/signature.js"
import { specializedToken, standardToken } from "../tokens/vipps.js"

interface VendorOptions extends AccountOptions {
  readonly latency?: Duration.DurationInput | undefined
  readonly logLimit?: number | undefined
  readonly redeliverFor?: Duration.DurationInput | undefined
  readonly onLine?: ((line: string) => void) | undefined
}

interface Logged extends Omit<Incoming, "query"> {
  readonly target: Target
  readonly at: number
  status: number | undefined
}

export interface Vendor {
  readonly handle: Handler
  readonly account: Account
  readonly apis: Apis
  readonly faults: Faults
  readonly journal: Journal
  readonly forward: Signer | undefined
  readonly now: () => number
  /** Returns a copy of the request log, oldest first. */
  readonly log: () => ReadonlyArray<Logged>
  readonly setLatency: (latency: Duration.DurationInput) => void
}

const tokenRoutes = new Map<string, Route>([
  ["/integrator-authentication/connect/token", integratorToken],
  ["/accesstoken/get", standardToken],
  ["/miami/v1/token", specializedToken]
])

export const makeVendor = (options: VendorOptions, forward?: Signer): Effect.Effect<Vendor, never, Scope.Scope> =>
  Effect.gen(function* () {
    const clock = yield* Effect.clock
    const account = accountFrom(options)
    const now = (): number => clock.unsafeCurrentTimeMillis()
    const journal = journalOn(options.onLine)
    const retryMillis = Duration.toMillis(options.redeliverFor ?? "8 seconds")
    const apis = yield* makeApis(account, now, { forward, retryMillis, onNews: journal.delivery })
    const faults = new Faults()
    const log: Array<Logged> = []
    let latency = Duration.decode(options.latency ?? 0)

    const record = ({ body, headers, method, path }: Incoming): Logged => {
      const target = tokenRoutes.has(path) ? "token" : "api"
      const at = now()
      const logged: Logged = { method, path, body, target, headers: withoutSecrets(headers), at, status: undefined }
      log.push(logged)
      if (log.length > (options.logLimit ?? Infinity)) log.shift()
      return logged
    }

    const carryOut = (request: Incoming, at: number): Effect.Effect<Outgoing> => {
      const tokenRoute = request.method === "POST" ? tokenRoutes.get(request.path) : undefined
      if (tokenRoute === undefined) return apis.answer(request, at)
      return Effect.succeed(withInstance(tokenRoute(request, account, at), request))
    }

    const handle: Handler = (request) =>
      Effect.gen(function* () {
        const logged = record(request)
        const fault = faults.take(request, logged.target)
        if (fault?.processed) yield* carryOut(request, logged.at)
        if (fault?.status === "hang") return yield* Effect.never
        if (fault?.status === "drop") return "drop"
        const answer = fault ? faultyAnswer(fault.status, fault) : yield* carryOut(request, logged.at)
        if (!Duration.isZero(latency)) yield* clock.sleep(latency)
        logged.status = answer.status
        return answer
      })

    return {
      handle,
      account,
      apis,
      faults,
      journal,
      forward,
      now,
      log: () => log.map((request) => ({ ...request })),
      setLatency: (input) => {
        latency = Duration.decode(input)
      }
    }
  })
