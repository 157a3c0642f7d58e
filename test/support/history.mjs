// The released commits. The tests of what they stored and of the public API read them from git history.
import { spawnSync } from "node:child_process"
import { fileURLToPath } from "node:url"

/** Oldest first. Add a commit here once it has been released. */
const RELEASED = ["99a0af3", "41d97ae", "40630d3", "1de7554"]

export const LAST_RELEASE = RELEASED.at(-1)

/** Git finds the repository from any folder in it, so this works in the derived tests too. */
export const git = (...args) =>
  spawnSync("git", args, { cwd: fileURLToPath(new URL(".", import.meta.url)), encoding: "utf8" })

/** Those that this clone has. A shallow clone has none. */
export const releases = RELEASED.filter((commit) => git("cat-file", "-e", `${commit}^{commit}`).status === 0)

const missing = RELEASED.filter((commit) => !releases.includes(commit))
const PROBLEM = `this clone lacks the released commits ${missing.join(", ")}. Get them with \`git fetch --unshallow\`.`

export const requireHistory = () => {
  if (missing.length > 0) throw new Error(`The stored formats and the public API cannot be checked, because ${PROBLEM}`)
}

/** Vitest runs this once for the whole suite. What it returns runs last, where it will be read. */
export default function warnOfMissingHistory() {
  if (process.env.CI === "true") requireHistory()
  if (missing.length === 0) return undefined
  return () =>
    console.warn(`\nSKIPPED: the tests of earlier releases' stored formats and public API, because ${PROBLEM}\n`)
}
