import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"

const packages = fileURLToPath(new URL("../packages", import.meta.url))

export default defineConfig({
  // Tests run on the sources. The programs that they start run on the build.
  resolve: { alias: [{ find: /^@effect-mobilepay\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    globalSetup: "support/requireRedis.ts",
    include: ["**/*.test.ts", "../docs/examples/*.test.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000
  }
})
