import { readFileSync } from "node:fs"
import { Simulator } from "@effect-mobilepay/testing"
import { Effect } from "effect"
import { deadUrl, build } from "./http.js"
import { inRepository, runNode, startNode } from "./process.js"
import { bundled, savedProgram } from "./program.js"

export const example = (name: string) => bundled(inRepository(`docs/examples/${name}.ts`))

/** A sample from which the reader has deleted the marked line. */
export const withoutMarkedLine = (name: string) => {
  const text = readFileSync(inRepository(`docs/examples/${name}.ts`), "utf8").replace(/^.*Delete this line.*\n/m, "")
  return bundled(savedProgram(`${name}.ts`, text))
}

/** Loaded before a sample: what it sends to the test gateway goes to the simulator, and nothing leaves this machine. */
const detourTo = (simulator: string) => `
  const real = globalThis.fetch
  globalThis.fetch = async (input, init) => {
    const url = new URL(input.url ?? input)
    if (url.hostname === "127.0.0.1") return real(input, init)
    if (url.origin !== "https://apitest.vipps.no") throw new Error("The sample called " + url.origin)
    const moved = ${JSON.stringify(simulator)} + url.pathname + url.search
    return real(input instanceof Request ? new Request(moved, input) : moved, init)
  }`

/** The five variables of Getting started and no others, so there is no VIPPS_BASE_URL. */
export const fiveVariables = ({ url, variables }: Simulator.Simulator) => ({
  VIPPS_ENVIRONMENT: "test",
  VIPPS_CLIENT_ID: variables.VIPPS_CLIENT_ID,
  VIPPS_CLIENT_SECRET: variables.VIPPS_CLIENT_SECRET,
  VIPPS_SUBSCRIPTION_KEY: variables.VIPPS_SUBSCRIPTION_KEY,
  VIPPS_MERCHANT_SERIAL_NUMBER: variables.VIPPS_MERCHANT_SERIAL_NUMBER,
  NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(detourTo(url))}`
})

export const runExample = (name: string, variables?: Record<string, string>) =>
  Effect.flatMap(example(name), (program) => runNode([program], variables))

/** Starts a server on a free port, and a strict simulator that forwards webhooks to its /webhook. */
export const startServer = (args: Array<string>) =>
  Effect.gen(function* () {
    const url = yield* deadUrl
    const simulator = yield* build(Simulator.Simulator, Simulator.layerServer({ forwardTo: `${url}/webhook` }))
    const { VIPPS_WEBHOOK_SECRET, VIPPS_WEBHOOK_URL } = simulator.variables
    const variables = { ...fiveVariables(simulator), VIPPS_WEBHOOK_SECRET, VIPPS_WEBHOOK_URL }
    const server = yield* startNode(args, { ...variables, PORT: new URL(url).port })
    yield* server.printed(/http:\/\//)
    return { ...server, simulator, url }
  })
