// Bundles the command into a folder, with the licences of all that it takes in. It then needs nothing installed beside it.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join, resolve } from "node:path"
import { fileURLToPath } from "node:url"
import { buildSync } from "esbuild"
import { versionFor } from "./release/manifests.mjs"

const root = fileURLToPath(new URL("..", import.meta.url))
const outdir = resolve(process.argv[2])
rmSync(outdir, { recursive: true, force: true })

const { metafile } = buildSync({
  absWorkingDir: root,
  entryPoints: ["packages/cli/src/bin.ts"],
  tsconfig: "tsconfig.root.json",
  outdir,
  bundle: true,
  define: { BUNDLED_VERSION: JSON.stringify(versionFor(3)) },
  // undici is loaded only behind a proxy.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  minifySyntax: true,
  minifyWhitespace: true,
  // For the dependencies that are CommonJS.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);'
  },
  metafile: true
})
chmodSync(join(outdir, "bin.js"), 0o755)

const taken = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs))
const folders = new Set(taken.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []))
const notices = [...folders].map((folder) => {
  const read = (file) => readFileSync(join(root, folder, file), "utf8")
  const { name, version } = JSON.parse(read("package.json"))
  const licence = readdirSync(join(root, folder)).find((file) => /^licen[cs]e/i.test(file))
  if (licence === undefined) throw new Error(`${name} has no licence file, so it cannot be bundled.`)
  return `${name} ${version}\n\n${read(licence).trim()}\n`
})
writeFileSync(
  join(outdir, "NOTICES.txt"),
  notices.toSorted((a, b) => a.localeCompare(b)).join(`\n${"-".repeat(80)}\n\n`)
)
