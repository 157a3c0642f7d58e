// Earlier releases, built from git history, for the tests of what they stored.
import { execFileSync } from "node:child_process"
import { existsSync, mkdirSync, mkdtempSync, renameSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"
import ts from "typescript"

export { releases } from "./history.mjs"

const PACKAGES = ["core", "platform", "redis"]
const root = fileURLToPath(new URL("../..", import.meta.url))

/** Gives the path of each package's entry point, by the package's name. */
export const buildRelease = (commit) => {
  // Here its imports of Effect and ioredis resolve.
  const folder = join(root, "test", "node_modules", `.release-${commit}`)
  if (!existsSync(folder)) {
    const git = (...args) => execFileSync("git", args, { cwd: root, encoding: "utf8" })
    const sources = PACKAGES.map((name) => `packages/${name}/src`)
    const draft = mkdtempSync(`${folder}-`)
    writeFileSync(join(draft, "package.json"), '{ "type": "module" }')
    for (const path of git("ls-tree", "-r", "--name-only", commit, ...sources)
      .trim()
      .split("\n")) {
      const [, name, , ...rest] = path.replace(/ts$/, "js").split("/")
      const compilerOptions = { target: "ES2022", module: "ESNext", verbatimModuleSyntax: true }
      const { outputText } = ts.transpileModule(git("show", `${commit}:${path}`), { compilerOptions })
      const target = join(draft, name, ...rest)
      mkdirSync(dirname(target), { recursive: true })
      writeFileSync(
        target,
        outputText.replace(/"@effect-mobilepay\/(\w+)"/g, `"${"../".repeat(rest.length)}$1/index.js"`)
      )
    }
    renameSync(draft, folder)
  }
  return Object.fromEntries(PACKAGES.map((name) => [`@effect-mobilepay/${name}`, join(folder, name, "index.js")]))
}
