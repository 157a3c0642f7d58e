import { availableParallelism } from "node:os"
import { fileURLToPath } from "node:url"
import { configDefaults, defineConfig } from "vitest/config"
import { BaseSequencer, type TestSpecification } from "vitest/node"

const packages = fileURLToPath(new URL("../packages", import.meta.url))

// Effect 3 makes much short-lived garbage, and with Node's default young generation collecting it is a fifth of the time.
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} --max-semi-space-size=64`

/** These tests work at full scale, play long simulations, or wait for many processes and sockets. */
const long = [
  "**/*.scale.test.ts",
  "{hosts,simulation,vendor}/*.test.ts",
  "cli/{call,command,trigger,variables}.test.ts",
  "docs/{browser,docComments,examples,lostWebhook,plainPlatform,platformSample,servers,shopAnswers,simulatorPages}.test.ts",
  "platform/{atMostOnce,callEdges,clients,differential,exchange,joining,keySets,plainEdges,refusedToken,safeHosts,scrubbing,secrets,stalls}.test.ts",
  "redis/{connection,keyChanges,store}.test.ts",
  "testing/{deliveries,lostAnswers,payments}.test.ts"
]
const all = ["**/*.test.ts", "../docs/examples/*.test.ts"]
/** These tests hold real processes to limits of memory and time, so each runs alone. */
const load = ["hosts/overload.test.ts", "redis/fleet.test.ts"]
const site = ["site/*.test.ts"]

/** The files that each `--mode` runs. A file that is not listed as long is short, so a new test is never left out. */
const filesFor = (mode: string) => {
  if (mode === "site") return { include: site, exclude: [] }
  if (mode === "load") return { include: load, exclude: [] }
  if (mode === "long") return { include: long, exclude: load }
  if (mode === "short") return { include: all, exclude: [...site, ...long, ...load] }
  // The quick tests need no build and start no process.
  if (mode === "quick") return { include: all, exclude: [...site, ...long, "{cli,docs,redis,scripts}/**"] }
  return { include: all, exclude: site }
}

/** The tests of real sockets mostly wait, and meanwhile another worker can have the core. */
const workersFor = (mode: string) =>
  mode === "load" ? 1 : Math.min(availableParallelism() + (mode === "quick" ? 1 : 2), 6)

/** Those that wait take turns with those that work. Left to itself, Vitest starts the largest file first. */
const longest = [
  "platform/apart.scale",
  "payments/trueResults.scale",
  "platform/recovery.scale",
  "platform/keyTrust.scale",
  "platform/plainCalls.scale",
  "docs/examples",
  "redis/connection",
  "platform/secrets.scale",
  "redis/store",
  "cli/command",
  "hosts/workers",
  "core/outages.scale",
  "cli/call",
  "simulation/keySets",
  "docs/servers",
  "simulation/provider"
]

/** A long file that starts last leaves the other workers idle until it ends. */
class LongestFirst extends BaseSequencer {
  override async sort(files: Array<TestSpecification>) {
    const first = longest.flatMap((name) => files.filter(({ moduleId }) => moduleId.endsWith(`/${name}.test.ts`)))
    return [...first, ...(await super.sort(files.filter((file) => !first.includes(file))))]
  }
}

export default defineConfig(({ mode }) => ({
  // Tests run on the sources. The programs that they start run on the build.
  resolve: { alias: [{ find: /^@effect-mobilepay\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    globalSetup: ["support/requireRedis.ts", "support/requireChromium.ts"],
    include: filesFor(mode).include,
    exclude: [...configDefaults.exclude, ...filesFor(mode).exclude],
    // A worker loads Effect once, and not once for each file. So a test must put back whatever global it changes.
    isolate: false,
    sequence: { sequencer: LongestFirst },
    maxWorkers: workersFor(mode),
    minWorkers: workersFor(mode),
    // This limit only ends a test that hangs. A scale test that shares its core with others can take several minutes.
    testTimeout: mode === "short" || mode === "quick" ? 120_000 : 1_800_000,
    hookTimeout: 60_000,
    // Vitest's default is one second, which a single question to a browser can take on a busy machine.
    expect: { poll: { timeout: 60_000 } }
  }
}))
