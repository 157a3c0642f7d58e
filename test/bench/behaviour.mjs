// Hours pass on Node's mock timers, which every contestant sees alike. Tokens live for an hour and take 50 ms to get.
import { mock } from "node:test"
import { Effect, Exit, Logger, LogLevel, Scope } from "effect"
import { contestants, instantVendor, vatOf } from "./contestants.mjs"
import { atMost, table } from "./measure.mjs"

const MINUTE = 60_000
mock.timers.enable({ apis: ["setTimeout", "Date"], now: Date.now() })
const settle = () => new Promise((resolve) => setImmediate(resolve))
// The Azure policy leaves the promise of a failed background refresh unhandled.
process.on("unhandledRejection", () => {})

const play = async (make, scenario) => {
  const world = { requests: 0, waited: 0, failed: 0, failWith: undefined }
  const vendor = async () => {
    world.requests++
    await new Promise((resolve) => setTimeout(resolve, 50))
    if (world.failWith !== undefined) throw Object.assign(new Error("Refused"), { status: world.failWith })
    return instantVendor()
  }
  const scope = Effect.runSync(Scope.make())
  const read = await Effect.runPromise(Logger.withMinimumLogLevel(Scope.extend(make(vendor), scope), LogLevel.None))

  /** A caller has waited if it has no answer before any time has passed. */
  const call = async (callers = 1, vatOfCaller = () => "DK12345678") => {
    const fibers = Array.from({ length: callers }, (_, n) => Effect.runFork(read(vatOfCaller(n))))
    for (const fiber of fibers) fiber.addObserver((exit) => (world.failed += Number(Exit.isFailure(exit))))
    await settle()
    world.waited += fibers.filter((fiber) => !fiber.unsafePoll()).length
  }
  const pass = async (millis, step = 1000) => {
    for (let left = millis; left > 0; left -= step) {
      mock.timers.tick(Math.min(left, step))
      await settle()
    }
  }
  const traffic = async (calls, gap) => {
    for (let n = 0; n < calls; n++) await call().then(() => pass(gap))
  }
  const firstToken = () => traffic(1, 1000).then(() => (world.waited = 0))

  const result = await scenario({ call, firstToken, pass, traffic, world })
  await Effect.runPromise(Scope.close(scope, Exit.void))
  return result
}

const scenarios = [
  [
    "Callers that wait, of one a second for 5 hours",
    0,
    async ({ firstToken, traffic, world }) => {
      await firstToken()
      await traffic(18_000, 1000)
      return world.waited
    }
  ],
  [
    "Callers that wait, of 100 after 90 idle minutes",
    0,
    async ({ call, firstToken, pass, world }) => {
      await firstToken()
      await pass(90 * MINUTE)
      await call(100)
      return world.waited
    }
  ],
  [
    "Token requests for 1,000 callers at once",
    1,
    async ({ call, pass, world }) => {
      await call(1000)
      await pass(1000)
      return world.requests
    }
  ],
  [
    "Token requests for 1,000 calls in a minute with wrong credentials",
    8,
    async ({ traffic, world }) => {
      world.failWith = 401
      await traffic(1000, 60)
      return world.requests
    }
  ],
  [
    "The same, spread over 500 merchants",
    undefined,
    async ({ call, pass, world }) => {
      world.failWith = 401
      for (let n = 0; n < 1000; n++) await call(1, () => vatOf(n % 500)).then(() => pass(60))
      return world.requests
    }
  ],
  // We renew from the 45th minute. From the 55th to the 65th, the tokens expire and every contestant wants one.
  ...[
    [45, 200],
    [55, undefined]
  ].map(([minute, limit]) => [
    `Token requests in ten minutes of 503 from minute ${minute}, with 20,000 merchants each read once a minute`,
    limit,
    async ({ call, pass, world }) => {
      await call(20_000, vatOf)
      await pass(2 * MINUTE, 50)
      world.failWith = 503
      await pass((minute - 2) * MINUTE)
      world.requests = 0
      for (let second = 0; second < 600; second++) {
        await call(334, (n) => vatOf((334 * second + n) % 20_000))
        await pass(1000, 50)
      }
      return world.requests
    }
  ]),
  [
    "Reads that fail in an outage, up to the token's 59th minute",
    0,
    async ({ firstToken, traffic, world }) => {
      await firstToken()
      world.failWith = 503
      await traffic(59 * 60, 1000)
      return world.failed
    }
  ]
]

const rows = []
for (const [label, limit, scenario] of scenarios) {
  const counts = []
  for (const make of Object.values(contestants)) counts.push(await play(make, scenario))
  rows.push([label, ...counts, limit === undefined ? "" : atMost(counts[0], limit)])
}
table("Behaviour", ["", ...Object.keys(contestants), "Target"], rows)
