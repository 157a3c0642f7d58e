import { spawnSync } from "node:child_process"

const found = spawnSync("sh", ["-c", "command -v chromium || command -v chromium-browser"], { encoding: "utf8" })
export const chromiumPath = found.stdout?.trim() || undefined

/** Runs once for the whole suite. What it returns runs last, where it will be read. */
export default function requireChromium() {
  if (chromiumPath !== undefined) return undefined
  const cure = "Install it with `apt-get install chromium`."
  if (process.env.CI === "true") throw new Error(`chromium is not on the PATH, and CI may not skip its test. ${cure}`)
  return () =>
    console.warn(`\nSKIPPED: the test of the pay page in a browser, since chromium is not on the PATH.\n${cure}\n`)
}
