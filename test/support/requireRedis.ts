import { spawnSync } from "node:child_process"

export const hasRedis = spawnSync("redis-server", ["--version"]).status === 0

/** Runs once for the whole suite. What it returns runs last, where it will be read. */
export default function requireRedis() {
  if (hasRedis) return undefined
  const cure = "Install it with `apt-get install redis-server` or `brew install redis`."
  if (process.env.CI === "true")
    throw new Error(`redis-server is not on the PATH, and CI may not skip its tests. ${cure}`)
  return () =>
    console.warn(
      `\nSKIPPED: the tests in test/redis that need a server, and the fleet sample, since redis-server is not on the PATH.\n${cure}\n`
    )
}
