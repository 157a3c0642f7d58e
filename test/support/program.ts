import { createHash } from "node:crypto"
import { mkdirSync, renameSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { pathToFileURL } from "node:url"
import { Effect } from "effect"
import { build, type Plugin } from "esbuild"
import { inRepository } from "./process.js"

const folder = inRepository("test/node_modules/.programs")
const built = new Map<string, Promise<string>>()

/** Only Effect and our own builds go into a bundle. Every other package is loaded from where it is installed. */
const onlyEffect = (standIns: Record<string, string>): Plugin => ({
  name: "only-effect",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^[^./]/ }, async ({ kind, path, pluginData, resolveDir }) => {
      if (pluginData === "resolving" || path.startsWith("node:")) return undefined
      const isBundled = /^(?:effect|@effect(?:-mobilepay)?)(?:\/|$)/.test(path)
      if (isBundled && !(path in standIns)) return undefined
      const from = path in standIns ? inRepository("test") : resolveDir
      const found = await bundler.resolve(standIns[path] ?? path, { kind, resolveDir: from, pluginData: "resolving" })
      if (isBundled || found.external) return found
      if (found.errors.length > 0) return { path, external: true }
      return { path: pathToFileURL(found.path).href, external: true }
    })
})

const bundle = async (path: string, standIns: Record<string, string>) => {
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    format: "esm",
    platform: "node",
    tsconfigRaw: {},
    plugins: [onlyEffect(standIns)],
    logLevel: "error",
    write: false
  })
  const { text } = outputFiles[0]
  const target = join(
    folder,
    `${createHash("sha256")
      .update(path + JSON.stringify(standIns))
      .digest("hex")}.mjs`
  )
  mkdirSync(dirname(target), { recursive: true })
  // Another worker may be running the same program.
  writeFileSync(`${target}.${process.pid}`, text)
  renameSync(`${target}.${process.pid}`, target)
  return target
}

/**
 * A program as one file, on the built packages. Node takes over a second to load Effect's modules one by one, and the
 * tests start some hundred processes. `standIns` gives a package or a file to load in place of a package.
 */
export const bundled = (path: string, standIns: Record<string, string> = {}) =>
  Effect.promise(() => {
    const key = path + JSON.stringify(standIns)
    if (!built.has(key)) built.set(key, bundle(path, standIns))
    return built.get(key)!
  })
