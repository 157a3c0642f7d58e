// Packs the derived packages into the folder that is named, with the command, which serves both majors.
import { execFileSync } from "node:child_process"
import { mkdirSync, readdirSync, rmSync } from "node:fs"
import { join, resolve } from "node:path"
import { fileURLToPath } from "node:url"

const [derived, cli] = ["derived/packages", "../packages/cli"].map((path) =>
  fileURLToPath(new URL(path, import.meta.url))
)
const target = resolve(process.argv[2])
mkdirSync(target, { recursive: true })
for (const old of readdirSync(target)) if (/^effect-mobilepay-.*\.tgz$/.test(old)) rmSync(join(target, old))

for (const cwd of readdirSync(derived).map((name) => join(derived, name))) {
  execFileSync("npm", ["pack", "--loglevel=error", "--pack-destination", target], { cwd, stdio: "inherit" })
}
execFileSync("npm", ["run", "-s", "pnpm", "--", "--dir", cli, "pack", "--pack-destination", target], {
  cwd: join(cli, "../..")
})
