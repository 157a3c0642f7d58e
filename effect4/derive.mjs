// Derives the Effect 4 packages, tests and samples into derived/, which mirrors the repository, and compiles the packages.
// A file is derived again only when its inputs have changed, which derived/inputs.json records.
import { spawnSync } from "node:child_process"
import { createHash } from "node:crypto"
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs"
import { dirname, join, posix } from "node:path"
import { fileURLToPath } from "node:url"
import * as renames from "./renames.mjs"
import * as testRenames from "./testRenames.mjs"

const PACKAGES = ["core", "platform", "payments", "redis", "testing"]
const WRITTEN = [...PACKAGES.map((name) => `packages/${name}`), "test", "docs/examples"]
const SETTINGS = ["tsconfig.base.json", "tsconfig.build.json", "tsconfig.json", "tsconfig.root.json"]
/** The command brings its own Effect, the site shows both, and the records of the public API are kept for each major. */
const LEFT_OUT =
  /^test\/(?:cli|mutation|scripts|site)\/|^docs\/examples\/effect4|(?:^|\/)(?:node_modules|dist|public-api.*)$/

const here = fileURLToPath(new URL(".", import.meta.url))
const [root, derived, twins] = ["..", "derived", "twins"].map((folder) => join(here, folder))
const read = (...path) => (existsSync(join(...path)) ? readFileSync(join(...path), "utf8") : undefined)

const filesIn = (base, path) => {
  if (LEFT_OUT.test(path)) return []
  if (!statSync(join(base, path)).isDirectory()) return [path]
  return readdirSync(join(base, path)).flatMap((name) => filesIn(base, posix.join(path, name)))
}

/** TypeScript and Prettier take a second to load, which a run with nothing to do is spared. */
const loadTools = async () => {
  const { makeRewriter } = await import("./rewrite.mjs")
  const rewriterWith = (...more) =>
    makeRewriter({
      names: Object.assign({}, renames.names, ...more.map(({ names }) => names)),
      properties: Object.assign({}, renames.properties, ...more.map(({ properties }) => properties)),
      shapes: [...more.flatMap(({ shapes = [] }) => shapes), ...renames.shapes]
    })
  const rewriters = [
    [/^packages\/core/, rewriterWith(renames.inCore)],
    [/^test/, rewriterWith(renames.inSamples, testRenames)],
    [/^docs/, rewriterWith(renames.inSamples)],
    [/^packages/, rewriterWith()]
  ]
  return { rewriters, prettier: await import("prettier") }
}

/** ES modules only, as Effect 4 is. scripts/release/ adds the version when it packs. */
const manifestFrom = (manifest) => {
  const peers = Object.entries(manifest.peerDependencies).filter(([name]) => name !== "@effect/platform")
  const { effect } = JSON.parse(read(here, "package.json")).devDependencies
  const rangeOf = (name, range) => (name === "effect" ? effect : range)
  return {
    ...manifest,
    devDependencies: undefined,
    main: undefined,
    types: undefined,
    typesVersions: undefined,
    exports: { ...manifest.exports, ".": manifest.exports["."].import, "./*": manifest.exports["./*"].import },
    peerDependencies: Object.fromEntries(peers.map(([name, range]) => [name, rangeOf(name, range)]))
  }
}

const partOf = (path) => path.replace(/\.(\w+)$/, ".part.$1")

const derive = async (path, { prettier, rewriters }) => {
  const text = read(root, path)
  if (/^packages\/\w+\/package\.json$/.test(path)) return JSON.stringify(manifestFrom(JSON.parse(text)), null, 2)
  if (!/\.(?:ts|mjs)$/.test(path)) return text
  const [, rewrite] = rewriters.find(([where]) => where.test(path))
  const result = read(twins, path) ?? rewrite(path, text, read(twins, partOf(path)))
  // People read the packages and the samples.
  const options = { ...(await prettier.resolveConfig(join(root, path))), filepath: path }
  return path.startsWith("test/") ? result : prettier.format(result, options)
}

const write = (path, text) => {
  mkdirSync(dirname(join(derived, path)), { recursive: true })
  writeFileSync(join(derived, path), text)
}

/** What this folder does not install is the same for both majors, and is borrowed from the tests and the docs, if they have it. */
const link = (name, target) => {
  const path = join(derived, "node_modules", name)
  if (existsSync(path) || existsSync(join(here, "node_modules", name)) || name.startsWith("@effect/")) return
  // A link whose target has gone does not count as existing.
  rmSync(path, { force: true })
  if (!existsSync(target)) return
  mkdirSync(dirname(path), { recursive: true })
  symlinkSync(target, path, "junction")
}

const paths = new Set([...SETTINGS, ...WRITTEN.flatMap((path) => filesIn(root, path))])
for (const twin of filesIn(twins, ".")) {
  const path = twin.replace(".part.", ".")
  if (path !== twin && !paths.has(path)) throw new Error(`${twin} is the twin of no file.`)
  paths.add(path)
}

const digestOf = (...inputs) => createHash("sha256").update(JSON.stringify(inputs)).digest("base64")
const rules = readdirSync(here).filter((name) => /\.(?:mjs|json)$/.test(name))
const inputs = {
  // After a change to any of these, nothing is kept: a file that has gone would otherwise stay, with its build.
  all: digestOf(
    here,
    [...paths],
    rules.map((name) => read(here, name)),
    read(root, "pnpm-lock.yaml"),
    read(root, ".prettierrc.json")
  ),
  files: Object.fromEntries(
    [...paths].map((path) => [path, digestOf(read(root, path), read(twins, path), read(twins, partOf(path)))])
  )
}
const before = JSON.parse(read(derived, "inputs.json") ?? "{}")
const isFresh = before.all !== inputs.all
if (isFresh) rmSync(derived, { recursive: true, force: true })
const changed = [...paths].filter((path) => isFresh || before.files[path] !== inputs.files[path])
const tools = changed.length > 0 ? await loadTools() : undefined
for (const path of changed) write(path, await derive(path, tools))
write("inputs.json", JSON.stringify(inputs))

for (const name of PACKAGES) {
  link(`@effect-mobilepay/${name}`, join(derived, "packages", name))
  const { dependencies = {} } = JSON.parse(read(root, "packages", name, "package.json"))
  for (const other of Object.keys(dependencies)) link(other, join(root, "packages", name, "node_modules", other))
}
for (const folder of ["test", "docs"]) {
  const { devDependencies } = JSON.parse(read(root, folder, "package.json"))
  for (const name of Object.keys(devDependencies)) link(name, join(root, folder, "node_modules", name))
}

const tsc = join(here, "node_modules", "typescript", "bin", "tsc")
process.exitCode =
  spawnSync(process.execPath, [tsc, "-b", "tsconfig.build.json"], { cwd: derived, stdio: "inherit" }).status ?? 1
