// Builds the packages of one major, and packs them as they are published. The command serves both majors.
import { execFileSync } from "node:child_process"
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { fileURLToPath } from "node:url"
import { forPackage } from "../sampleBlocks.mjs"
import { installLine, LIBRARIES, publishedManifest } from "./manifests.mjs"

const root = fileURLToPath(new URL("../..", import.meta.url))
const node = (...args) => execFileSync(process.execPath, args, { cwd: root, stdio: "inherit" })

/** The compiler leaves the output of a deleted source file behind, so the Effect 3 build starts from nothing. */
const build = (major) => {
  if (major === 4) return node("effect4/derive.mjs")
  for (const name of LIBRARIES) rmSync(join(root, "packages", name, "dist"), { recursive: true, force: true })
  node("node_modules/typescript/bin/tsc", "-b", "tsconfig.build.json")
  return LIBRARIES.forEach((name) => node("scripts/commonjs.mjs", `packages/${name}/dist`))
}

/** A README that is packed gets the install line and the sample of its own major, and imports only what that line installs. */
const readmeOf = (name, manifest, major) => {
  const written = readFileSync(join(root, "packages", name, "README.md"), "utf8")
  const text = major === 4 ? forPackage(written, 4) : written
  if (name === "cli") return text
  const imported = Array.from(text.matchAll(/from "(@effect-mobilepay\/\w+)"/g), ([, sibling]) => [sibling, ""])
  const peerDependencies = {
    ...Object.fromEntries(imported.filter(([sibling]) => sibling !== manifest.name)),
    ...manifest.peerDependencies
  }
  const needsHttp = major === 3 && text.includes('"@effect/platform"') && !("@effect/platform" in peerDependencies)
  if (needsHttp)
    peerDependencies["@effect/platform"] = manifestIn(join(root, "packages", "platform")).peerDependencies[
      "@effect/platform"
    ]
  return text.replace(/^npm install .*$/m, installLine({ name: manifest.name, peerDependencies }, major))
}

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))

const packOne = (name, major, target, more) => {
  const source = join(root, major === 4 ? "effect4/derived/packages" : "packages", name)
  const manifest = { ...publishedManifest(manifestIn(source), major), ...more }
  const stage = mkdtempSync(join(tmpdir(), "mobilepay-pack-"))
  try {
    for (const folder of manifest.files.filter((entry) => !entry.startsWith("!"))) {
      cpSync(join(source, folder), join(stage, folder), { recursive: true })
    }
    cpSync(join(root, "LICENSE"), join(stage, "LICENSE"))
    writeFileSync(join(stage, "README.md"), readmeOf(name, manifest, major))
    writeFileSync(join(stage, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`)
    const printed = execFileSync("npm", ["pack", "--json", "--pack-destination", target], {
      cwd: stage,
      encoding: "utf8"
    })
    // npm 11 prints an array, and npm 12 prints an object that is keyed by the package's name.
    const [{ filename, size }] = Object.values(JSON.parse(printed))
    return { name: manifest.name, version: manifest.version, major, file: join(target, filename), size }
  } finally {
    rmSync(stage, { recursive: true })
  }
}

const emptied = (folder) => {
  const target = resolve(folder)
  mkdirSync(target, { recursive: true })
  for (const old of readdirSync(target)) if (/^effect-mobilepay-.*\.tgz$/.test(old)) rmSync(join(target, old))
  return target
}

/** Packs the libraries of these majors, and the command, into the folder. `more` is added to each manifest. */
export const pack = (majors, folder, more = {}) => {
  const target = emptied(folder)
  const libraries = majors.flatMap((major) => {
    build(major)
    return LIBRARIES.map((name) => packOne(name, major, target, more))
  })
  node("scripts/command.mjs", "packages/cli/dist")
  return [...libraries, packOne("cli", 3, target, more)]
}
