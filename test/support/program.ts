import { createHash } from "node:crypto"
import { mkdirSync, renameSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { Effect } from "effect"
import { context, type Plugin } from "esbuild"
import { inRepository } from "./process.js"

/** A package or a file to load in place of a package, by that package's name. */
type StandIns = Record<string, string>

const folder = inRepository("test/node_modules/.programs")

/** Only Effect and our own builds go into a bundle. Every other package is loaded from where it is installed. */
const onlyEffect = (standIns: StandIns): Plugin => ({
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

/** Saves a program where it finds the tests' packages, and gives its path. */
export const savedProgram = (name: string, text: string) => {
  const target = join(folder, name)
  mkdirSync(folder, { recursive: true })
  // Another worker may be running the same program.
  writeFileSync(`${target}.${process.pid}`, text)
  renameSync(`${target}.${process.pid}`, target)
  return target
}

/** Bundles one program after another as the same entry point, so that esbuild parses Effect only once. */
const makeBundler = (standIns: StandIns) => {
  let current: string
  const entry: Plugin = {
    name: "entry",
    setup: (bundler) => bundler.onResolve({ filter: /^program$/ }, () => ({ path: current }))
  }
  const ready = context({
    entryPoints: ["program"],
    bundle: true,
    format: "esm",
    platform: "node",
    tsconfigRaw: {},
    plugins: [entry, onlyEffect(standIns)],
    logLevel: "error",
    write: false
  })
  const bundle = async (path: string) => {
    current = path
    const { outputFiles } = await (await ready).rebuild()
    const digest = createHash("sha256")
      .update(JSON.stringify([path, standIns]))
      .digest("hex")
    return savedProgram(`${digest}.mjs`, outputFiles[0].text)
  }

  const programs = new Map<string, Promise<string>>()
  return (path: string) => {
    const program = programs.get(path) ?? Promise.allSettled(programs.values()).then(() => bundle(path))
    programs.set(path, program)
    return program
  }
}

const bundlers = new Map<string, ReturnType<typeof makeBundler>>()

/**
 * A program as one file, on the built packages. Node takes over a second to load Effect's modules one by one, and the
 * tests start some hundred processes.
 */
export const bundled = (path: string, standIns: StandIns = {}) =>
  Effect.promise(() => {
    const key = JSON.stringify(standIns)
    const bundler = bundlers.get(key) ?? makeBundler(standIns)
    bundlers.set(key, bundler)
    return bundler(path)
  })
