// A Stryker test runner that keeps Effect loaded between mutants. Stryker's runner for Vitest loads it anew for each,
// which takes longer than the tests do.
import { existsSync, readdirSync, readFileSync } from "node:fs"
import { resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { Worker } from "node:worker_threads"
import { buildSync } from "esbuild"

/** These tests hardly wait on the real clock, so one that takes this much longer than usual has hung. */
const patienceFor = (usual = 5000) => 1500 + 8 * usual

/** The tests of the call loop and its rules that need no other process. */
const CALL_TESTS = [
  "contract",
  "safeCalls",
  "callEdges",
  "plainEdges",
  "retrySafely",
  "callEvents",
  "rightMerchant",
  "atMostOnce",
  "safeHosts",
  "refusedToken",
  "plainResponses"
]

const testsFor = (mutated) => {
  if (mutated.includes("platform")) return CALL_TESTS.map((name) => `platform/${name}.test.ts`)
  // A scale test repeats at full size what the others test in small.
  return readdirSync("test/core").flatMap((file) => (file.endsWith(".scale.test.ts") ? [] : `core/${file}`))
}

const bundle = (files) => {
  const packages = ["core", "platform", "testing"]
  return buildSync({
    stdin: { contents: files.map((file) => `import "./${file}"`).join("\n"), resolveDir: resolve("test") },
    alias: Object.fromEntries(
      packages.map((name) => [`@effect-mobilepay/${name}`, resolve(`packages/${name}/src/index.ts`)])
    ),
    define: { "import.meta.url": JSON.stringify(pathToFileURL("test/support/bundle.js")) },
    bundle: true,
    packages: "external",
    platform: "node",
    format: "cjs",
    supported: { "dynamic-import": false },
    ignoreAnnotations: true,
    logLevel: "error",
    write: false
  }).outputFiles[0].text
}

/** The test that killed each mutant in the last run. It is only tried first: no result is taken over. */
const earlierKillers = () => {
  // The runner works in a sandbox, two folders down.
  const path = "../../reports/mutation/mutation.json"
  if (!existsSync(path)) return new Map()
  const { files, testFiles } = JSON.parse(readFileSync(path, "utf8"))
  const names = new Map(Object.values(testFiles).flatMap(({ tests }) => tests.map(({ id, name }) => [id, name])))
  const mutants = Object.values(files).flatMap((file) => file.mutants)
  const killerOf = ({ killedBy, status, statusReason }) =>
    status === "Timeout" ? statusReason : names.get(killedBy?.[0])
  return new Map(mutants.map((mutant) => [mutant.id, killerOf(mutant)]))
}

class WarmRunner {
  static inject = ["options"]
  #code
  #worker
  #usual = new Map()
  #lastKillers = []
  #earlierKillers = earlierKillers()

  constructor({ mutate }) {
    this.#code = bundle(testsFor(mutate[0]))
  }

  capabilities() {
    return { reloadEnvironment: true }
  }

  /** Gives the worker's report; or, if a test hangs or the worker dies, a report that says so. */
  #run(job) {
    // As in vitest.config.ts, there is room for Effect's short-lived garbage.
    const options = { workerData: this.#code, resourceLimits: { maxYoungGenerationSizeMb: 192 } }
    this.#worker ??= new Worker(new URL("worker.mjs", import.meta.url), options)
    const worker = this.#worker
    return new Promise((done) => {
      let timer, current
      const finish = (report) => {
        clearTimeout(timer)
        worker.removeAllListeners("message").removeAllListeners("error")
        worker.once("error", () => worker === this.#worker && this.dispose())
        done(report)
      }
      const giveUp = (report) => {
        this.dispose()
        finish({ tests: [], ...report })
      }
      const wait = (millis) => {
        clearTimeout(timer)
        timer = setTimeout(giveUp, millis, { hung: current ?? "loading" })
      }
      worker.on("error", (error) => giveUp({ failed: current ?? "loading", message: String(error) }))
      worker.on("message", ({ report, starting }) => {
        if (report) return finish(report)
        current = starting
        return wait(patienceFor(this.#usual.get(current)))
      })
      wait(30_000)
      worker.postMessage(job)
    })
  }

  async dryRun() {
    const { coverage, failed, hung, message, tests } = await this.#run({})
    if (failed ?? hung) return { status: "error", errorMessage: `${failed ?? hung}: ${message}` }
    for (const { id, timeSpentMs } of tests) this.#usual.set(id, timeSpentMs)
    return { status: "complete", tests, mutantCoverage: coverage }
  }

  async mutantRun(options, isRepeat = false) {
    if (this.#usual.size === 0) await this.dryRun()
    // Neighbouring mutants tend to fall to the same test.
    const likely = [this.#earlierKillers.get(options.activeMutant.id), ...this.#lastKillers]
    const rank = (id) => (likely.includes(id) ? likely.indexOf(id) - 99 : this.#usual.get(id))
    const only = (options.testFilter ?? [...this.#usual.keys()]).toSorted((a, b) => rank(a) - rank(b))
    const { failed, hung, message, tests } = await this.#run({ only, mutant: options.activeMutant.id })
    const killer = failed ?? hung
    if (killer === undefined) return { status: "survived", nrOfTests: tests.length }
    this.#lastKillers = [...new Set([killer, ...this.#lastKillers])].slice(0, 12)
    if (hung) return { status: "timeout", reason: hung }
    // A kill counts only if the same test passes without the mutant, since an earlier one may have left the worker dirty.
    if (this.#worker !== undefined && !isRepeat) {
      const control = await this.#run({ only: [failed] })
      if (control.failed ?? control.hung) {
        this.dispose()
        return this.mutantRun(options, true)
      }
    }
    return {
      status: "killed",
      killedBy: this.#usual.has(failed) ? [failed] : [],
      failureMessage: message,
      nrOfTests: tests.length
    }
  }

  dispose() {
    void this.#worker?.terminate()
    this.#worker = undefined
  }
}

export const strykerPlugins = [{ kind: "TestRunner", name: "warm", injectableClass: WarmRunner }]
