// What the published packages say about themselves. The root package.json is the one place that holds the version and
// the repository's URL. The manifests in packages/ are private, and have neither.
import { readFileSync } from "node:fs"

const readJson = (path) => JSON.parse(readFileSync(new URL(`../../${path}`, import.meta.url), "utf8"))

export const SCOPE = "@effect-mobilepay"
export const LIBRARIES = ["core", "platform", "payments", "redis", "testing"]

/** The npm tag that points at each major's build. */
export const TAGS = { 4: "latest", 3: "effect3" }

const root = readJson("package.json")

/** Returns 3.N.P or 4.N.P. The root package is the Effect 3 build, so its version is 3.N.P. */
export const versionFor = (major, version = root.version) => {
  const [, rest] = /^3\.((?:0|[1-9]\d*)\.(?:0|[1-9]\d*))$/.exec(version) ?? []
  if (rest === undefined) throw new Error(`The version in package.json must be 3.N.P, but it is ${version}.`)
  return `${major}.${rest}`
}

/** Returns a package's manifest as it is published. `source` is its private one, written or derived. */
export const publishedManifest = (source, major, { repository, version: rootVersion } = root) => {
  const { devDependencies: _, peerDependencies = {}, private: __, scripts: ___, ...kept } = source
  const version = versionFor(major, rootVersion)
  const peers = Object.entries(peerDependencies).map(([name, range]) => [
    name,
    name.startsWith(SCOPE) ? `^${version}` : range
  ])
  const url = typeof repository === "string" ? repository : repository?.url
  return {
    ...kept,
    version,
    ...(peers.length > 0 && { peerDependencies: Object.fromEntries(peers) }),
    ...(url && { repository: { type: "git", url, directory: `packages/${source.name.split("/")[1]}` } }),
    publishConfig: { access: "public" }
  }
}

/** Returns the command that installs a package from the registry, with its peers. */
export const installLine = ({ name, peerDependencies = {} }, major) => {
  const tagged = (sibling) => (major === 4 ? sibling : `${sibling}@${TAGS[major]}`)
  const peers = Object.entries(peerDependencies).map(([peer, range]) => {
    if (peer.startsWith(SCOPE)) return tagged(peer)
    return peer.includes("effect") ? `${peer}@${/\d+\.\d+/.exec(range)[0]}` : peer
  })
  return `npm install ${[tagged(name), ...peers].join(" ")}`
}
