// Publishes tarballs with npm. Every step first looks at what the registry has, so a release that failed can be run again.
import { spawnSync } from "node:child_process"
import { SCOPE, TAGS } from "./manifests.mjs"

/** The command is published once, and both tags point at it. */
export const tagsOf = ({ major, name }) => (name === `${SCOPE}/cli` ? [TAGS[4], TAGS[3]] : [TAGS[major]])

export const publish = (packages, commit, registry) => {
  // A registry that the user's own settings give the scope would win over --registry.
  const where = registry === undefined ? [] : [`--registry=${registry}`, `--${SCOPE}:registry=${registry}`]

  /** It has the terminal, so that npm can ask for a one-time password. */
  const change = (...args) => {
    const { status } = spawnSync("npm", [...args, ...where, "--loglevel=error"], { stdio: "inherit" })
    if (status !== 0) throw new Error(`npm ${args.join(" ")} failed. Run the same command again to finish the release.`)
  }

  /** Returns the manifest of a version or a tag, or undefined if the registry has none. */
  const find = (spec) => {
    const args = ["view", spec, "--json", "--prefer-online", ...where]
    const { status, stderr, stdout } = spawnSync("npm", args, { encoding: "utf8" })
    // npm 11 prints one manifest, and npm 12 prints an array of them.
    if (status === 0) return stdout.trim() === "" ? undefined : [JSON.parse(stdout)].flat()[0]
    if (/\bE404\b/.test(stdout + stderr)) return undefined
    throw new Error(`The registry could not be asked for ${spec}:\n${stderr}`)
  }

  const steps = packages.map((one) => ({ ...one, spec: `${one.name}@${one.version}` }))
  const existing = new Map(steps.map(({ spec }) => [spec, find(spec)]))
  const foreign = steps.find(({ spec }) => existing.get(spec) && existing.get(spec).gitHead !== commit)
  if (foreign !== undefined) {
    throw new Error(
      `${foreign.spec} was published from another commit. Raise the version in package.json, or check out that commit.`
    )
  }

  for (const step of steps) {
    const { file, spec, version } = step
    const tags = tagsOf(step)
    const published = existing.get(spec)
    if (published === undefined) change("publish", file, "--tag", tags[0])
    else console.log(`${spec} is already published.`)
    const current = published?.["dist-tags"] ?? { [tags[0]]: version }
    for (const tag of tags) if (current[tag] !== version) change("dist-tag", "add", spec, tag)
  }
}
