// Evaluates the source and its tests afresh for each job, with Vitest's own matchers and as much of its API as they use.
import { createRequire } from "node:module"
import { compileFunction } from "node:vm"
import { parentPort, workerData } from "node:worker_threads"
import FakeTimers from "@sinonjs/fake-timers"
import {
  customMatchers,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState
} from "@vitest/expect"
import { mocks, spyOn } from "@vitest/spy"
import * as chai from "chai"

const require = createRequire(import.meta.url)
const { Effect, Logger, Metric, MutableHashMap, TestContext } = require("effect")

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin)
const expect = (globalThis[GLOBAL_EXPECT] = Object.assign((value) => chai.expect(value), chai.expect))
setState({}, expect)
chai.expect.extend(expect, customMatchers)

/** Each of these makes thousands of calls, which is too slow to repeat for every mutant. */
const LEFT_OUT = /^through any faults|10,000 calls at once|over 5,000 calls/

let tests, path
const describe = (name, body) => (path.push(name), body(), path.pop())
describe.each = (cases) => (name, body) => cases.forEach((one, n) => describe(`${name} #${n}`, () => body(one)))
const tester = (run, spreads) => {
  const add = (name, body) => {
    const id = [...path, name].join(" > ")
    if (!LEFT_OUT.test(id)) tests.set(id, () => run(body))
  }
  const each = (cases) => (name, body) =>
    cases.forEach((one, n) => add(`${name} #${n}`, () => (spreads && Array.isArray(one) ? body(...one) : body(one))))
  return Object.assign(add, { each })
}
const onTestClock = Effect.provide(TestContext.TestContext)
const asEffect = (...around) =>
  tester((body) =>
    Effect.runPromise(Effect.suspend(body).pipe(...around, Effect.provide(Logger.remove(Logger.defaultLogger))))
  )
const it = Object.assign(
  tester((body) => body(), true),
  {
    skipIf: (isSkipped) => (isSkipped ? () => {} : it),
    effect: asEffect(onTestClock),
    scoped: asEffect(Effect.scoped, onTestClock),
    live: asEffect(),
    scopedLive: asEffect(Effect.scoped)
  }
)
let timers
const vi = {
  spyOn,
  restoreAllMocks: () => mocks.forEach((mock) => mock.mockRestore()),
  useFakeTimers: ({ toFake } = { toFake: ["setTimeout", "clearTimeout", "Date"] }) =>
    (timers = FakeTimers.install({ toFake, now: Date.now(), shouldClearNativeTimers: true })),
  useRealTimers: () => timers.uninstall(),
  advanceTimersToNextTimer: () => timers.next(),
  advanceTimersByTime: (millis) => timers.tick(millis),
  getTimerCount: () => timers.countTimers()
}

const evaluateWithCoverage = compileFunction(workerData, ["require"])
// Only the first run needs Stryker's counters, and they take as long as the tests.
const evaluate = compileFunction(workerData.replace(/function stryCov_\w+\(\) \{/g, "$& return;"), ["require"])
const load = (name) => (name === "@effect/vitest" ? { describe, expect, it, vi } : require(name))

const work = async ({ mutant, only }) => {
  const stryker = (globalThis.__stryker__ = { activeMutant: mutant })
  const done = []
  let id = "loading"
  ;[tests, path] = [new Map(), []]
  try {
    if (only) evaluate(load)
    else evaluateWithCoverage(load)
    for (id of only ?? tests.keys()) {
      parentPort.postMessage({ starting: (stryker.currentTestId = id) })
      MutableHashMap.clear(Metric.globalMetricRegistry.map)
      const began = performance.now()
      await tests.get(id)?.()
      done.push({ id, name: id, status: 0, timeSpentMs: performance.now() - began })
    }
    return { tests: done, coverage: only ? undefined : stryker.mutantCoverage }
  } catch (error) {
    return { tests: done, failed: id, message: String(error).slice(0, 300) }
  }
}

parentPort.on("message", (job) => void work(job).then((report) => parentPort.postMessage({ report })))
