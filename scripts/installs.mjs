// Installs the packages outside the checkout, by each route that the docs give, and uses them there as a user would.
// The git route installs the last commit. With --runtimes, the tour also runs on other Node versions, Bun and Deno.
import assert from "node:assert/strict"
import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { basename, join } from "node:path"
import { pathToFileURL } from "node:url"

const checkout = process.cwd()
const scratch = mkdtempSync(join(tmpdir(), "mobilepay-installs-"))
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }))

// The developer's own credentials must not send the tour to a real gateway.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(MOBILEPAY|VIPPS)_/.test(name)))
const run = (cwd, [command, ...args]) => {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" })
  } catch (error) {
    throw new Error(`${[command, ...args].join(" ")} failed in ${cwd}:\n${error.stdout}${error.stderr}`)
  }
}

const pnpm = JSON.parse(readFileSync("package.json", "utf8")).scripts.pnpm.split(" ")
const tool = (name) => join(checkout, "test", "node_modules", ".bin", name)

const lint = (tarball) => {
  run(scratch, [tool("publint"), "--strict", tarball])
  // The command has no types to check.
  if (!tarball.includes("-cli-")) run(scratch, [tool("attw"), "--profile", "strict", tarball])
}

run(checkout, [...pnpm, "--filter", "./packages/*", "pack", "--pack-destination", join(scratch, "packed")])
const tarballs = readdirSync(join(scratch, "packed")).map((name) => join(scratch, "packed", name))
assert.equal(tarballs.length, readdirSync("packages").length)
tarballs.forEach(lint)
const gitUrl = `git+${pathToFileURL(checkout).href}`
lint(join(scratch, JSON.parse(run(scratch, ["npm", "pack", "--json", gitUrl]))[0].filename))
console.log("publint and attw pass")

const peers = ["effect@3.22", "@effect/platform@0.97", "@types/node@20"]
const vendored = tarballs.map((path) => `./vendor/${basename(path)}`)
const routes = [
  {
    name: "tarballs-npm",
    install: ["npm", "install", ...vendored, ...peers, "ioredis@5"],
    prefix: "@effect-mobilepay/"
  },
  {
    name: "tarballs-pnpm",
    install: [...pnpm, "add", ...vendored, ...peers, "ioredis@6"],
    prefix: "@effect-mobilepay/"
  },
  { name: "git", install: ["npm", "install", gitUrl, ...peers], prefix: "effect-mobilepay/" }
]

const runtimes = {
  "Node 22": ["npx", "-y", "-p", "node@22", "node"],
  "Node 24": ["npx", "-y", "-p", "node@24", "node"],
  Bun: ["npx", "-y", "bun"],
  Deno: ["npx", "-y", "deno", "run", "--allow-net=127.0.0.1", "--allow-env", "--allow-read"]
}

const useCommand = async (app) => {
  const command = join(app, "node_modules", ".bin", "mobilepay-auth")
  const simulator = spawn(command, ["simulate"], { env, stdio: ["ignore", "pipe", "inherit"] })
  try {
    writeFileSync(join(app, "simulator.env"), (await once(simulator.stdout, "data"))[0])
    assert.match(run(app, [command, "token", "--vat", "DK12345678", "--dotenv", "simulator.env"]), /^eyJ\S+\n$/)
  } finally {
    simulator.kill()
  }
}

const sample = (file, prefix) =>
  readFileSync(join("docs", "examples", file), "utf8").replaceAll("@effect-mobilepay/", prefix)

/** A provider from one form of the package serves the accessors and the client of the other. */
const bothForms = (prefix) => `
  const { Effect, Layer } = require("effect")
  const { Simulator } = require("${prefix}testing")
  const { Vipps } = require("${prefix}platform")
  const App = Layer.provide(Vipps.layerConfig(), Layer.provideMerge(Simulator.layerVariables, Simulator.layer()))
  const sameToken = (other) =>
    Effect.runPromise(
      Effect.provide(Effect.zipWith(require("${prefix}core").TokenProvider.token, other.TokenProvider.token, Object.is), App)
    )
  require("${prefix}redis")
`

const useCommonJs = (app, prefix) => {
  const folder = join(app, "commonjs")
  mkdirSync(folder)
  writeFileSync(join(folder, "package.json"), '{ "type": "commonjs" }')
  for (const file of ["payment.ts", "fleet.ts"]) writeFileSync(join(folder, file), sample(file, prefix))
  const tsc = [tool("tsc"), "--strict", "--skipLibCheck", "--target", "es2022", "payment.ts", "fleet.ts"]
  run(folder, [...tsc, "--noEmit", "--module", "node16"])
  run(folder, [...tsc, "--module", "commonjs"])
  // Where Node can require an ES module, that would hide a missing CommonJS build.
  const flag = "--no-experimental-require-module"
  const node = process.allowedNodeEnvironmentFlags.has(flag) ? [process.execPath, flag] : [process.execPath]
  assert.match(run(folder, [...node, "payment.js"]), /^201/)
  writeFileSync(
    join(folder, "both.js"),
    `${bothForms(prefix)}; import("${prefix}core").then(sameToken).then(console.log)`
  )
  assert.equal(run(folder, [...node, "both.js"]), "true\n")
}

for (const { install, name, prefix } of routes) {
  const app = join(scratch, name)
  mkdirSync(app)
  writeFileSync(join(app, "package.json"), '{ "private": true, "type": "module" }')
  if (name !== "git") cpSync(join(scratch, "packed"), join(app, "vendor"), { recursive: true })
  run(app, install)
  if (name === "git") {
    assert(!readdirSync(join(app, "node_modules")).includes("ioredis"), "ioredis is optional")
    run(app, ["npm", "install", "ioredis@6"])
  }

  const samples = ["start.ts", "tour.ts", "vipps.ts", "integrator.ts", "fleet.ts"]
  for (const file of samples) writeFileSync(join(app, file), sample(file, prefix))
  run(app, [tool("tsc"), "--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022", ...samples])
  const tour = (runtime) =>
    assert.match(run(app, [...runtime, "start.js"]), /been renewed.*Unauthorized.*200 and 200.*webhook is verified/s)
  tour([process.execPath])
  assert.match(run(app, [process.execPath, "vipps.js"]), /AUTHORIZED/)
  assert.match(run(app, [process.execPath, "integrator.js"]), /DK12345678/)
  run(app, [process.execPath, "--input-type=module", "--eval", `import { RedisTokenStore } from "${prefix}redis"`])

  await useCommand(app)
  useCommonJs(app, prefix)
  console.log(`${name}: the command, and the library as ES modules and as CommonJS, each got a token`)

  if (name === "tarballs-npm" && process.argv.includes("--runtimes")) {
    for (const [title, runtime] of Object.entries(runtimes)) {
      tour(runtime)
      console.log(`${title}: the tour passes`)
    }
  }
}

// As in a container, nothing but the app's own files is there.
const deployed = join(scratch, "deployed")
for (const file of ["package.json", "package-lock.json", "vendor"]) {
  cpSync(join(scratch, "tarballs-npm", file), join(deployed, file), { recursive: true })
}
const cli = join(scratch, "command-alone", "cli.tgz")
cpSync(
  tarballs.find((path) => path.includes("-cli-")),
  cli
)
for (const gone of ["packed", "tarballs-npm"]) rmSync(join(scratch, gone), { recursive: true })
run(deployed, ["npm", "ci"])
const test = `test("a token", async () => expect(await sameToken(require("@effect-mobilepay/core"))).toBe(true), 60000)`
writeFileSync(join(deployed, "token.test.js"), `${bothForms("@effect-mobilepay/")}; ${test}`)
run(deployed, ["npm", "pkg", "delete", "type"])
run(deployed, ["npm", "install", "--save-dev", "jest@30"])
run(deployed, ["npx", "jest"])
console.log("After npm ci in a copy of the app alone, it got a token under Jest's defaults")

const alone = join(scratch, "command-alone")
writeFileSync(join(alone, "package.json"), '{ "private": true }')
run(alone, ["npm", "install", "--strict-peer-deps", "./cli.tgz", "effect@4"])
assert.match(
  readFileSync(join(alone, "node_modules/@effect-mobilepay/cli/dist/NOTICES.txt"), "utf8"),
  /^effect 3\.[^]*^undici /m
)
await useCommand(alone)
console.log("The command works by itself, beside Effect 4")
