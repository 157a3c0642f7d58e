import { availableParallelism } from "node:os"
import { fileURLToPath } from "node:url"
import { configDefaults, defineConfig } from "vitest/config"
import { BaseSequencer, type TestSpecification } from "vitest/node"

const packages = fileURLToPath(new URL("../packages", import.meta.url))

// Effect 3 makes much short-lived garbage, and with Node's default young generation collecting it is a fifth of the time.
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} --max-semi-space-size=64`

/** These start processes, need the build or repeat at full size what others test in small. `--mode quick` leaves them out. */
const slow = ["cli/**", "docs/**", "hosts/**", "redis/**", "**/*.scale.test.ts"]

/** The tests of real sockets mostly wait, and meanwhile another worker can have the core. */
const workersFor = (mode: string) => Math.min(availableParallelism() + (mode === "quick" ? 1 : 2), 6)

/** Those that wait take turns with those that work. Left to itself, Vitest starts the largest file first. */
const longest = [
  "redis/fleet",
  "platform/apart.scale",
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
    // The site's tests need it built, so they have a mode of their own.
    include: mode === "site" ? ["site/*.test.ts"] : ["**/*.test.ts", "../docs/examples/*.test.ts"],
    exclude: [...configDefaults.exclude, ...(mode === "site" ? [] : ["site/**"]), ...(mode === "quick" ? slow : [])],
    // A worker loads Effect once, and not once for each file. So a test must put back whatever global it changes.
    isolate: false,
    sequence: { sequencer: LongestFirst },
    maxWorkers: workersFor(mode),
    minWorkers: workersFor(mode),
    testTimeout: 120_000,
    hookTimeout: 60_000
  }
}))
