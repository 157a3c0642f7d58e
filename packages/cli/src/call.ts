/** The `call` command, which makes one authenticated API call. */
import { STATUS_CODES } from "node:http"
import type { TokenProvider } from "@effect-mobilepay/core"
import { Gateway, PosClient, VippsClient } from "@effect-mobilepay/platform"
import * as Args from "@effect/cli/Args"
import * as Command from "@effect/cli/Command"
import * as Options from "@effect/cli/Options"
import type * as HttpClient from "@effect/platform/HttpClient"
import type * as HttpClientError from "@effect/platform/HttpClientError"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as ConfigError from "effect/ConfigError"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { readData } from "./data.js"
import { readHeaders } from "./headers.js"
import { type Plan, plansFrom, request, withPlan } from "./plan.js"
import { CallFailed, CallRefused, type Problem, UsageError } from "./problem.js"
import { VERSION } from "./version.js"

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"] as const

const LIMIT_MILLIS = 30_000

const optionalText = (name: string, shownAs: string, description: string): Options.Options<Option.Option<string>> =>
  Options.text(name).pipe(Options.withPseudoName(shownAs), Options.withDescription(description), Options.optional)

const config = {
  method: Args.withDescription(Args.text({ name: "method" }), "The HTTP method, such as GET or POST."),
  path: Args.withDescription(Args.text({ name: "path" }), "A path on the gateway, such as /webhooks/v1/webhooks."),
  data: optionalText("data", "json", "The body: JSON, @file, or - for standard input."),
  key: optionalText("idempotency-key", "text", "The value to send in the API's idempotency header."),
  msn: optionalText("msn", "number", "Call as this sales unit. Default: VIPPS_MERCHANT_SERIAL_NUMBER."),
  headers: Options.text("header").pipe(
    Options.withAlias("H"),
    Options.withPseudoName("text"),
    Options.withDescription('An extra header, as "Name: value". Use the flag once for each header.'),
    Options.repeated
  ),
  ...request
}

type Flags = Command.Command.ParseConfig<typeof config>

const usage = (message: string): Effect.Effect<never, UsageError> => Effect.fail(new UsageError({ message }))

const ON_A_DRIVE =
  "Nothing was sent, since the path names a drive. Git Bash does that to a path that begins with a slash, so drop the leading slash: webhooks/v1/webhooks"

/** Chooses the API from the request's path. */
const planFor = (flags: Flags): Effect.Effect<Plan, Problem> =>
  Effect.gen(function* () {
    if (/^[a-z]:[\\/]/i.test(flags.path)) return yield* usage(ON_A_DRIVE)
    const isPos = /^(?:\w+:\/\/[^/]+)?\/?pos\//i.test(flags.path)
    const plans = yield* plansFrom(flags)
    const plan = Option.isSome(flags.api) ? plans[0] : plans.find(({ api }) => (api === "integrator") === isPos)
    if (plan === undefined && isPos) return yield* usage("A path under /pos/ needs the MOBILEPAY_ variables.")
    if (plan === undefined)
      return yield* usage("This path needs the VIPPS_ variables, and no --vat. PoS V10 is under /pos/.")
    if (plan.api !== "integrator") return plan
    if (plan.vat === undefined)
      return yield* usage("A PoS V10 call is for one merchant. Name it, as in --vat DK12345678.")
    if (Option.isSome(flags.msn)) return yield* usage("PoS V10 has no sales units. Leave out --msn.")
    // PoS V10 requires the version of the calling software, so the command gives its own by default.
    const values = new Map([["MOBILEPAY_SYSTEM_VERSION", VERSION], ...plan.variables.values])
    return { ...plan, variables: { ...plan.variables, values } }
  })

/** Returns the header for the idempotency key. Every API on MobilePay's own gateway takes the same one. */
const keyHeaderFor = ({ path }: Flags, api: Plan["api"]): string | undefined =>
  Gateway.idempotencyHeader(api === "integrator" ? "/pos/v10/" : path)

const requestFrom = (
  flags: Flags,
  { api, variables }: Plan
): Effect.Effect<HttpClientRequest.HttpClientRequest, UsageError> =>
  Effect.gen(function* () {
    const method = METHODS.find((name) => name === flags.method.toUpperCase())
    if (method === undefined)
      return yield* usage(`The method comes first, and is one of ${METHODS.join(", ")}: call GET /webhooks/v1/webhooks`)
    const key = Option.getOrUndefined(flags.key)
    if (key !== undefined && !/^[!-~]+$/.test(key))
      return yield* usage("--idempotency-key must be printable ASCII with no spaces, such as create-order-0001.")
    if (Option.exists(flags.msn, (msn) => !/^\d{4,10}$/.test(msn)))
      return yield* usage("--msn must be a merchant serial number of 4 to 10 digits.")

    const keyHeader = keyHeaderFor(flags, api) ?? "Idempotency-Key"
    const own = key === undefined ? {} : { [keyHeader.toLowerCase()]: key }
    // A variable such as VIPPS_SYSTEM_NAME is sent as the header of that name.
    const ofVariables = [...variables.values.keys()].map((name) => name.toLowerCase().replaceAll("_", "-"))
    const further = yield* readHeaders(flags.headers, [...Object.keys(own), ...ofVariables])
    const withHeaders = HttpClientRequest.setHeaders({ ...own, ...Object.fromEntries(further) })

    const bare = HttpClientRequest.make(method)(flags.path)
    if (Option.isNone(flags.data)) return withHeaders(bare)
    if (method === "GET" || method === "HEAD")
      return yield* usage(`A ${method} has no body. Leave out --data, or use POST.`)
    const type = further.get("content-type") ?? "application/json"
    return withHeaders(HttpClientRequest.bodyText(bare, yield* readData(flags.data.value), type))
  })

const clientFor = (
  { vat }: Plan,
  msn: Option.Option<string>
): Effect.Effect<PosClient.Client, ConfigError.ConfigError, TokenProvider.TokenProvider | HttpClient.HttpClient> => {
  if (vat !== undefined) {
    return Effect.provide(
      Effect.map(PosClient.PosClient, (pos) => pos.forMerchant(vat)),
      PosClient.layerConfig()
    )
  }
  return Effect.provide(
    // The two clients can share one type, because a Vipps client's errors are a subset of a PoS client's.
    Effect.map(
      VippsClient.VippsClient,
      (vipps) => (Option.isSome(msn) ? vipps.forMerchant(msn.value) : vipps.client) as PosClient.Client
    ),
    VippsClient.layerConfig()
  )
}

const lost = (cause: string, hasKeys: boolean): CallFailed => {
  const advice = hasKeys
    ? "retry a write only with the same --idempotency-key"
    : "check whether a write succeeded before you retry it, because this API is not known to honour an idempotency key"
  return new CallFailed({ message: `The call got no complete response (${cause}). It may have arrived, so ${advice}.` })
}

const problemOf = (error: HttpClientError.HttpClientError, hasKeys: boolean): Problem => {
  if (error.reason === "InvalidUrl") {
    return new UsageError({
      message: `Nothing was sent, since ${error.description}. Write a path, such as /webhooks/v1/webhooks.`
    })
  }
  if (error.reason === "Encode") return new UsageError({ message: `The call was not sent: ${error.description}.` })
  return lost(error.description ?? (error.cause instanceof Error ? error.cause.message : error.reason), hasKeys)
}

/** The client removes the secrets that it sent with the call. This removes the client secret too, which it did not send. */
const withoutClientSecret = (body: Buffer, { variables }: Plan): Buffer => {
  const secrets = ["VIPPS", "MOBILEPAY"].map((prefix) => variables.values.get(`${prefix}_CLIENT_SECRET`)?.trim() ?? "")
  const echoed = secrets.filter((secret) => secret.length >= 8 && body.includes(secret))
  return echoed.reduce((clean, secret) => Buffer.from(clean.toString().replaceAll(secret, "<redacted>")), body)
}

const printBody = (bytes: Buffer): void => {
  const needsLineBreak = process.stdout.isTTY && bytes.length > 0 && bytes.at(-1) !== "\n".charCodeAt(0)
  process.stdout.write(bytes)
  if (needsLineBreak) process.stdout.write("\n")
}

export const call = Command.make("call", config, (flags) =>
  Effect.gen(function* () {
    const plan = yield* planFor(flags)
    const outgoing = yield* requestFrom(flags, plan)
    const hasKeys = keyHeaderFor(flags, plan.api) !== undefined
    if (Option.isSome(flags.key) && !hasKeys) {
      yield* Console.error(
        "Note: this API is not known to honour --idempotency-key, so it may execute a repeated write again."
      )
    }
    const send = Effect.gen(function* () {
      const client = Gateway.retrySafely(yield* clientFor(plan, flags.msn), { times: 0, timeout: LIMIT_MILLIS })
      const response = yield* client.execute(outgoing)
      yield* Console.error(`HTTP ${response.status} ${STATUS_CODES[response.status] ?? ""}`)
      printBody(withoutClientSecret(Buffer.from(yield* response.arrayBuffer), plan))
      if (response.status >= 300) return yield* new CallRefused()
    })
    const failWith = (error: HttpClientError.HttpClientError): Effect.Effect<never, Problem> =>
      Effect.fail(problemOf(error, hasKeys))
    yield* withPlan(plan, Effect.catchTags(send, { RequestError: failWith, ResponseError: failWith }))
  })
).pipe(Command.withDescription("Make one authenticated API call, and print the response's body."))
