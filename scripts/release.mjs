// Builds, packs and checks the eleven packages, and prints what it would publish. With --publish, it publishes them.
// docs/contributing.md has the steps of a release.
import { execFileSync } from "node:child_process"
import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { parseArgs } from "node:util"
import { checkTarball } from "./release/check.mjs"
import { pack } from "./release/pack.mjs"
import { publish, tagsOf } from "./release/publish.mjs"

const FOLDER = "tarballs/release"
const RECORD = `${FOLDER}/checked.json`

const git = (...args) => execFileSync("git", args, { encoding: "utf8" }).trim()
const npm = (...args) => execFileSync("npm", ["run", "-s", ...args], { stdio: "inherit" })

/** A second run on the same commit uses the tarballs that the first has checked, so it publishes the very same files. */
const prepare = (commit) => {
  const record = existsSync(RECORD) ? JSON.parse(readFileSync(RECORD, "utf8")) : undefined
  if (record?.commit === commit && record.packages.every(({ file }) => existsSync(file))) return record.packages

  npm("dependencies:install")
  // Effect 4 goes first, because a registry makes the first version of a new package its `latest`.
  const packages = pack([4, 3], FOLDER, { gitHead: commit })
  packages.forEach(checkTarball)
  for (const folder of ["test", "effect4"]) npm("--prefix", folder, "test", "--", "publicApi")
  writeFileSync(RECORD, JSON.stringify({ commit, packages }))
  return packages
}

const release = () => {
  const { values } = parseArgs({ options: { publish: { type: "boolean" }, registry: { type: "string" } } })
  const { registry } = values
  if (registry !== undefined && !(/^https?:\/\//.test(registry) && URL.canParse(registry))) {
    throw new Error("--registry must be a whole URL, starting with https:// or http://.")
  }
  const changes = git("status", "--porcelain")
  if (changes !== "") throw new Error(`The working tree has changes. Commit or remove them first:\n${changes}`)

  const commit = git("rev-parse", "HEAD")
  const packages = prepare(commit)
  const destination = registry ?? "the registry in your npm settings"
  console.log(
    `\n${values.publish ? "Publishing" : "This would publish"} commit ${commit.slice(0, 7)} to ${destination}:\n`
  )
  for (const one of packages) {
    const spec = `${one.name}@${one.version}`
    console.log(`  ${spec.padEnd(36)} ${tagsOf(one).join(", ").padEnd(16)} ${Math.round(one.size / 1000)} kB`)
  }
  if (!values.publish)
    return console.log("\nNothing was published. To publish, add --publish after `npm run release --`.")
  publish(packages, commit, registry)
  return console.log(`\nAll ${packages.length} packages are published.`)
}

try {
  release()
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
