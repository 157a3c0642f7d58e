/** The simulator's state: its routes, its log and its faults. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import type { Fault, KeySet, LoggedRequest, Options, Simulator } from "../Simulator.js"
import type { Account, Keys, Route } from "./account.js"
import { makeApis } from "./apis.js"
import { Issuer } from "./issuer.js"
import { gatewayError, type Handler, type Outgoing, withoutSecrets } from "./message.js"
import { integratorToken } from "./mobilePay.js"
import { DEFAULT_MSN, specializedToken, standardToken } from "./vipps.js"

export interface Vendor {
  readonly handle: Handler
  readonly controls: (url: string) => Simulator
}

const tokenRoutes = new Map<string, Route>([
  ["/integrator-authentication/connect/token", integratorToken],
  ["/accesstoken/get", standardToken],
  ["/miami/v1/token", specializedToken]
])

export const makeVendor = (options: Options): Effect.Effect<Vendor, never, Scope.Scope> =>
  Effect.gen(function* () {
    const clock = yield* Effect.clock
    const clientSecret = options.clientSecret ?? Redacted.make("simulator-secret")
    const subscriptionKey = options.subscriptionKey ?? Redacted.make("simulator-key")
    const account: Account = {
      clientId: options.clientId ?? "simulator-client",
      clientSecret: Redacted.value(clientSecret),
      subscriptionKey: Redacted.value(subscriptionKey),
      keySets: new Map(options.keySets?.map((keySet) => [keySet.clientId, keysOf(keySet)])),
      ibmClientId: options.ibmClientId,
      merchants: options.merchants && new Set(options.merchants),
      partner: options.partner ?? false,
      strict: options.strict ?? false,
      lifetime: options.lifetime === undefined ? undefined : Duration.toSeconds(options.lifetime),
      issuer: new Issuer()
    }
    const apis = yield* makeApis(account, () => clock.unsafeCurrentTimeMillis())
    const log: Array<LoggedRequest> = []
    let latency = Duration.decode(options.latency ?? 0)
    let faults: Array<{ readonly fault: Fault; remaining: number }> = []

    const takeFault = (target: LoggedRequest["target"]): Fault | undefined => {
      const queued = faults.find(({ fault, remaining }) => remaining > 0 && (fault.target ?? "token") === target)
      if (queued !== undefined) queued.remaining--
      return queued?.fault
    }

    const handle: Handler = (request) =>
      Effect.gen(function* () {
        const logged: { -readonly [K in keyof LoggedRequest]: LoggedRequest[K] } = {
          method: request.method,
          path: request.path,
          body: request.body,
          target: tokenRoutes.has(request.path) ? "token" : "api",
          headers: withoutSecrets(request.headers),
          at: clock.unsafeCurrentTimeMillis(),
          status: undefined
        }
        if (log.push(logged) > (options.logLimit ?? Infinity)) log.shift()
        const fault = takeFault(logged.target)
        if (fault?.status === "hang") return yield* Effect.never
        const tokenRoute = request.method === "POST" ? tokenRoutes.get(request.path) : undefined
        const answer = fault
          ? faulty(fault.status, fault.retryAfter)
          : (tokenRoute?.(request, account, logged.at) ?? (yield* apis.answer(request, logged.at)))
        if (!Duration.isZero(latency)) yield* clock.sleep(latency)
        logged.status = answer.status
        return answer
      })

    const controls = (url: string): Simulator => ({
      ...apis.controls,
      url,
      clientId: account.clientId,
      clientSecret,
      subscriptionKey,
      variables: variablesOf(account, url),
      requests: Effect.sync(() => log.map((request) => ({ ...request }))),
      tokenRequests: Effect.sync(() => log.flatMap((request) => (request.target === "token" ? { ...request } : []))),
      setLifetime: (lifetime) => Effect.sync(() => void (account.lifetime = Duration.toSeconds(lifetime))),
      setLatency: (input) => Effect.sync(() => void (latency = Duration.decode(input))),
      revoke: (token) => Effect.sync(() => account.issuer.revoke(Redacted.value(token))),
      revokeAll: Effect.sync(() => account.issuer.revokeAll()),
      rotateSecret: (secret) => Effect.sync(() => void (account.clientSecret = Redacted.value(secret))),
      addKeySet: (keySet) => Effect.sync(() => void account.keySets.set(keySet.clientId, keysOf(keySet))),
      removeKeySet: (clientId) => Effect.sync(() => void account.keySets.delete(clientId)),
      inject: (fault) => Effect.sync(() => void faults.push({ fault, remaining: fault.times ?? Infinity })),
      recover: Effect.sync(() => void (faults = []))
    })

    return { handle, controls }
  })

const keysOf = (keySet: KeySet): Keys => ({
  clientId: keySet.clientId,
  clientSecret: Redacted.value(keySet.clientSecret),
  subscriptionKey: Redacted.value(keySet.subscriptionKey),
  merchantSerialNumber: String(keySet.merchantSerialNumber)
})

const faulty = (status: number, retryAfter: Duration.DurationInput | undefined): Outgoing => {
  const answer = gatewayError(status, "A fault was injected.")
  if (retryAfter === undefined) return answer
  return { ...answer, headers: { ...answer.headers, "retry-after": String(Math.ceil(Duration.toSeconds(retryAfter))) } }
}

const variablesOf = (account: Account, url: string): Record<string, string> => ({
  MOBILEPAY_BASE_URL: url,
  MOBILEPAY_CLIENT_ID: account.clientId,
  MOBILEPAY_CLIENT_SECRET: account.clientSecret,
  ...(account.ibmClientId && { MOBILEPAY_IBM_CLIENT_ID: account.ibmClientId }),
  MOBILEPAY_SYSTEM_VERSION: "1.0.0",
  VIPPS_BASE_URL: url,
  VIPPS_CLIENT_ID: account.clientId,
  VIPPS_CLIENT_SECRET: account.clientSecret,
  VIPPS_SUBSCRIPTION_KEY: account.subscriptionKey,
  VIPPS_MERCHANT_SERIAL_NUMBER: DEFAULT_MSN,
  VIPPS_SYSTEM_NAME: "simulator",
  VIPPS_SYSTEM_VERSION: "1.0.0"
})
