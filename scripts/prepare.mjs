// Builds the root package, which is what an install from a git URL gives: every package in one dist/, where imports
// of siblings are relative. npm runs this with the root's dependencies only, and with no workspace links.
import { execFileSync } from "node:child_process"
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join, sep } from "node:path"

const compiled = join("dist", "compiled")
rmSync("dist", { recursive: true, force: true })
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc")
execFileSync(process.execPath, [tsc, "--project", "tsconfig.root.json", "--outDir", compiled], { stdio: "inherit" })

for (const file of readdirSync(compiled, { recursive: true }).filter((name) => /\.[jt]s$/.test(name))) {
  const [name, _src, ...rest] = file.split(sep)
  const text = readFileSync(join(compiled, file), "utf8")
  const target = join("dist", name, ...rest)
  mkdirSync(dirname(target), { recursive: true })
  writeFileSync(target, text.replace(/"@effect-mobilepay\/(\w+)"/g, `"${"../".repeat(rest.length)}$1/index.js"`))
}
rmSync(compiled, { recursive: true })
execFileSync(process.execPath, ["scripts/commonjs.mjs", "dist"], { stdio: "inherit" })
execFileSync(process.execPath, ["scripts/command.mjs", join("dist", "cli")], { stdio: "inherit" })
