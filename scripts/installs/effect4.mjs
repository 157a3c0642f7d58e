// The Effect 4 packages, under npm and pnpm with strict peers.
import assert from "node:assert/strict"
import { readdirSync, readFileSync, rmSync } from "node:fs"
import { join } from "node:path"
import { checkout, deploy, makeApp, pnpm, run, scratch, useCommand, useLibrary } from "./scratch.mjs"

const packed = join(scratch, "packed4")
run(checkout, [process.execPath, "scripts/tarballs.mjs", "4", packed])
const tarballs = readdirSync(packed)
assert.equal(tarballs.length, readdirSync("packages").length)
for (const name of tarballs.filter((name) => !name.includes("-cli-"))) {
  assert.match(name, /-4\.\d+\.\d+\.tgz$/)
}

const vendored = tarballs.map((name) => `./vendor/${name}`)
const sample = (file) => readFileSync(join("effect4", "derived", "docs", "examples", file), "utf8")
const installers = {
  npm: ["npm", "install", "--strict-peer-deps"],
  pnpm: [...pnpm, "add", "--strict-peer-dependencies"]
}

for (const [name, install] of Object.entries(installers)) {
  const app = makeApp(`effect4-${name}`, packed)
  run(app, [...install, ...vendored, "effect@4.2", "ioredis@6", "@types/node@20"])
  assert(!readdirSync(join(app, "node_modules")).includes("@effect"), "nothing of Effect 3 is installed")
  useLibrary(app, sample, "@effect-mobilepay/")
  await useCommand(app)
  console.log(`Effect 4, tarballs-${name}: the command and the library each got a token`)
}

assert.throws(() => run(makeApp("wrong-major", packed), [...installers.npm, ...vendored, "effect@3"]), /ERESOLVE/)

const alone = makeApp("command-alone", packed)
run(alone, [...installers.npm, vendored.find((path) => path.includes("-cli-"))])
const notices = readFileSync(join(alone, "node_modules/@effect-mobilepay/cli/dist/NOTICES.txt"), "utf8")
assert.match(notices, /^effect 3\.[^]*^undici /m)
await useCommand(alone)

rmSync(packed, { recursive: true })
useLibrary(deploy(join(scratch, "effect4-npm")), sample, "@effect-mobilepay/")
console.log("Effect 4: the command works by itself, and the library after npm ci in a copy of the app alone")
