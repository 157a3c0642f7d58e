import { availableParallelism } from "node:os"
import { fileURLToPath } from "node:url"
import { configDefaults, defineConfig } from "vitest/config"

const packages = fileURLToPath(new URL("../packages", import.meta.url))

// Effect 3 makes much short-lived garbage, and with Node's default young generation collecting it is a fifth of the time.
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} --max-semi-space-size=64`

/** These start processes, need the build or repeat at full size what others test in small. `--mode quick` leaves them out. */
const slow = ["cli/**", "docs/**", "hosts/**", "redis/**", "**/*.scale.test.ts"]

/** The tests of real sockets mostly wait, and meanwhile another worker can have the core. */
const workersFor = (mode: string) => Math.min(availableParallelism() + (mode === "quick" ? 0 : 1), 6)

export default defineConfig(({ mode }) => ({
  // Tests run on the sources. The programs that they start run on the build.
  resolve: { alias: [{ find: /^@effect-mobilepay\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    globalSetup: ["support/requireRedis.ts", "support/requireChromium.ts"],
    include: ["**/*.test.ts", "../docs/examples/*.test.ts"],
    exclude: [...configDefaults.exclude, ...(mode === "quick" ? slow : [])],
    // A worker loads Effect once, and not once for each file. So a test must put back whatever global it changes.
    isolate: false,
    maxWorkers: workersFor(mode),
    minWorkers: workersFor(mode),
    testTimeout: 120_000,
    hookTimeout: 60_000
  }
}))
