// The Effect 3 packages: from tarballs and from the last commit's git URL, as ES modules and as CommonJS.
import assert from "node:assert/strict"
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { basename, join } from "node:path"
import { pathToFileURL } from "node:url"
import {
  checkout,
  declare,
  deploy,
  makeApp,
  pnpm,
  run,
  scratch,
  tool,
  tour,
  useCommand,
  useLibrary
} from "./scratch.mjs"

// registry.mjs runs the release, which checks these tarballs with publint and attw.
run(checkout, [process.execPath, "scripts/tarballs.mjs", "3", join(scratch, "packed")])
const tarballs = readdirSync(join(scratch, "packed")).map((name) => join(scratch, "packed", name))
assert.equal(tarballs.length, readdirSync("packages").length)
const gitUrl = `git+${pathToFileURL(checkout).href}`
const [{ filename: fromGit }] = Object.values(
  JSON.parse(run(scratch, ["npm", "pack", "--json", "--allow-git=all", gitUrl]))
)
run(scratch, [tool("publint"), "--strict", fromGit])
run(scratch, [tool("attw"), "--profile", "strict", fromGit])
console.log("publint and attw pass on the package that a git URL gives")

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
  { name: "git", install: ["npm", "install", "--allow-git=root", gitUrl, ...peers], prefix: "effect-mobilepay/" }
]

const runtimes = {
  "Node 22": ["npx", "-y", "-p", "node@22", "node"],
  "Node 24": ["npx", "-y", "-p", "node@24", "node"],
  "Node 26": ["npx", "-y", "-p", "node@26", "node"],
  Bun: ["npx", "-y", "bun"],
  Deno: ["npx", "-y", "deno", "run", "--allow-net=127.0.0.1", "--allow-env", "--allow-read"]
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
  // Under pnpm, TypeScript can name only the packages that the nearest package.json lists.
  const { dependencies } = JSON.parse(readFileSync(join(app, "package.json"), "utf8"))
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "commonjs", dependencies }))
  for (const file of ["payment.ts", "fleet.ts"]) writeFileSync(join(folder, file), sample(file, prefix))
  const tsc = [tool("tsc"), "--strict", "--skipLibCheck", "--target", "es2022", "payment.ts", "fleet.ts"]
  run(folder, [...tsc, "--noEmit", "--module", "node16"])
  run(folder, [...tsc, "--module", "commonjs"])
  // Where Node can require an ES module, that would hide a missing CommonJS build.
  const flag = "--no-experimental-require-module"
  const node = process.allowedNodeEnvironmentFlags.has(flag) ? [process.execPath, flag] : [process.execPath]
  assert.match(run(folder, [...node, "payment.js"]), /^Captured/)
  writeFileSync(
    join(folder, "both.js"),
    `${bothForms(prefix)}; import("${prefix}core").then(sameToken).then(console.log)`
  )
  assert.equal(run(folder, [...node, "both.js"]), "true\n")
  declare(folder, prefix, "commonjs")
}

for (const { install, name, prefix } of routes) {
  const app = makeApp(name, name === "git" ? undefined : join(scratch, "packed"))
  run(app, install)
  if (name === "git") {
    assert(!readdirSync(join(app, "node_modules")).includes("ioredis"), "ioredis is optional")
    run(app, ["npm", "install", "--allow-git=root", "ioredis@6"])
  }

  useLibrary(app, (file) => sample(file, prefix), prefix)
  await useCommand(app)
  useCommonJs(app, prefix)
  console.log(`Effect 3, ${name}: the command, and the library as ES modules and as CommonJS, each got a token`)

  if (name === "tarballs-npm" && process.argv.includes("--runtimes")) {
    for (const [title, runtime] of Object.entries(runtimes)) {
      tour(app, runtime)
      console.log(`${title}: the tour passes`)
    }
  }
}

rmSync(join(scratch, "packed"), { recursive: true })
const deployed = deploy(join(scratch, "tarballs-npm"))
const test = `test("a token", async () => expect(await sameToken(require("@effect-mobilepay/core"))).toBe(true), 60000)`
const plainTest = `
  const { VippsPromise } = require("@effect-mobilepay/platform")
  test("VippsPromise", () => Effect.runPromise(Effect.provide(Effect.flatMap(Simulator.Simulator, (simulator) => Effect.promise(async () => {
    const vipps = VippsPromise.make({ clientId: simulator.clientId, clientSecret: simulator.clientSecret, subscriptionKey: simulator.subscriptionKey, baseUrl: simulator.url, merchantSerialNumber: 123456 })
    const post = async (path, body) => (await vipps.fetch(path, { method: "POST", headers: { "content-type": "application/json", "idempotency-key": "1" }, body: JSON.stringify(body) })).json()
    const url = "https://shop.example/webhook"
    const { secret } = await post("/webhooks/v1/webhooks", { url, events: ["epayments.payment.created.v1"] })
    await post("/epayment/v1/payments", { reference: "order-0001", amount: { currency: "DKK", value: 100 }, paymentMethod: { type: "WALLET" }, userFlow: "QR" })
    const [{ body, headers }] = await Effect.runPromise(simulator.deliveries)
    await VippsPromise.verifyWebhook({ secrets: secret, url, headers, body: await new Response(body).arrayBuffer() })
    await vipps.close()
    await expect(vipps.token()).rejects.toThrow("closed")
  })), Simulator.layerServer())), 60000)`
writeFileSync(join(deployed, "plain.test.js"), `${bothForms("@effect-mobilepay/")}; ${plainTest}`)
writeFileSync(join(deployed, "token.test.js"), `${bothForms("@effect-mobilepay/")}; ${test}`)
run(deployed, ["npm", "pkg", "delete", "type"])
run(deployed, ["npm", "install", "--save-dev", "jest@30"])
run(deployed, ["npx", "jest"])
console.log("After npm ci in a copy of the app alone, the layers and VippsPromise work under Jest's defaults")
