// A folder outside the checkout, and ways to use the packages there as a user would.
import assert from "node:assert/strict"
import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { delimiter, join } from "node:path"

export const checkout = process.cwd()
export const scratch = mkdtempSync(join(tmpdir(), "mobilepay-installs-"))
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }))

// The developer's own credentials must not send the tour to a real gateway.
export const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(MOBILEPAY|VIPPS)_/.test(name)))
export const run = (cwd, [command, ...args]) => {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" })
  } catch (error) {
    throw new Error(`${[command, ...args].join(" ")} failed in ${cwd}:\n${error.stdout}${error.stderr}`)
  }
}

/** Makes every later command run on this major version of npm, and on a Node that is new enough for it. */
export const switchToNpm = (major) => {
  const folder = makeApp(`npm-${major}`)
  run(folder, ["npm", "pkg", "set", "--json", "allowScripts.node=true"])
  run(folder, ["npm", "install", `npm@${major}`, "node@24"])
  env.PATH = [join(folder, "node_modules", ".bin"), env.PATH].join(delimiter)
  assert.equal(run(scratch, ["npm", "--version"]).split(".")[0], String(major))
}

export const pnpm = JSON.parse(readFileSync("package.json", "utf8")).scripts.pnpm.split(" ")
export const tool = (name) => join(checkout, "test", "node_modules", ".bin", name)

/** An empty app, with the tarballs of that folder in its `vendor`. */
export const makeApp = (name, packed) => {
  const app = join(scratch, name)
  mkdirSync(app)
  writeFileSync(join(app, "package.json"), '{ "private": true, "type": "module" }')
  if (packed !== undefined) cpSync(packed, join(app, "vendor"), { recursive: true })
  return app
}

/** As in a container: nothing but the app's own files is there. */
export const deploy = (app) => {
  const copy = `${app}-deployed`
  for (const file of ["package.json", "package-lock.json", "vendor"]) {
    cpSync(join(app, file), join(copy, file), { recursive: true })
  }
  rmSync(app, { recursive: true })
  run(copy, ["npm", "ci"])
  return copy
}

/** Gives `use` the variables of the app's own `mobilepay-auth simulate`. */
export const withSimulator = async (app, use) => {
  const command = join(app, "node_modules", ".bin", "mobilepay-auth")
  const simulator = spawn(command, ["simulate"], { env, stdio: ["ignore", "pipe", "ignore"] })
  try {
    writeFileSync(join(app, "simulator.env"), (await once(simulator.stdout, "data"))[0])
    use(command, "simulator.env")
  } finally {
    simulator.kill()
  }
}

export const useCommand = (app) =>
  withSimulator(app, (command, variables) =>
    assert.match(run(app, [command, "token", "--vat", "DK12345678", "--dotenv", variables]), /^eyJ\S+\n$/)
  )

export const tour = (app, runtime) =>
  assert.match(run(app, [...runtime, "start.js"]), /been renewed.*Unauthorized.*200 and 200.*webhook is verified/s)

/** As a package in a monorepo does, it exports values whose types are ours, and TypeScript has to name those. */
export const declare = (folder, prefix, module = "nodenext") => {
  const source = `
    import { MerchantVat, TokenPool, TokenProvider, TokenStore } from "${prefix}core"
    import { IntegratorAuth, PosClient, Vipps, VippsKeySets, VippsPromise, VippsWebhook } from "${prefix}platform"
    import { EPayment, EPaymentPromise, PaymentRequest } from "${prefix}payments"
    import { layerConfig } from "${prefix}platform/VippsClient"
    import { RedisTokenStore } from "${prefix}redis"
    import { Simulator, TestTokenStore } from "${prefix}testing"
    import { Effect, Layer, Schedule } from "effect"
    export const Live = Vipps.layerConfig()
    export const vipps = VippsPromise.make()
    export const payments = EPaymentPromise.make(vipps)
    export const typed = [EPayment.make, EPayment.verifyEvent, PaymentRequest.Create] as const
    export const Pos = Layer.provide(PosClient.layerConfig(), IntegratorAuth.layerConfig())
    export const KeySets = VippsKeySets.layerShared({ keysFor: () => Effect.succeedNone })
    export const Auth = TokenProvider.layer({ refresh: Schedule.cron("*/15 * * * *") })
    export const others = [layerConfig(), RedisTokenStore.layerConfig(), Simulator.layer(), TestTokenStore.make] as const
    export const values = [TokenProvider.token, MerchantVat.parse(""), TokenStore.makeMemory(), TokenPool.make] as const
    export const verify = VippsWebhook.verifyRequest({ secrets: [], url: "" })`
  writeFileSync(join(folder, "library.ts"), source)
  const flags = ["--strict", "--skipLibCheck", "--declaration", "--target", "es2022", "--module", module]
  run(folder, [tool("tsc"), ...flags, "library.ts"])
  run(folder, [process.execPath, "library.js"])
  const closed = `${prefix}core/internal/engine`
  assert.throws(() => run(folder, [process.execPath, "--eval", `import("${closed}")`]), /ERR_PACKAGE_PATH_NOT_EXPORTED/)
}

/** Compiles the samples that `sample` gives against what is installed, and runs them. */
export const useLibrary = (app, sample, prefix) => {
  const samples = ["start.ts", "tour.ts", "vipps.ts", "integrator.ts", "fleet.ts"]
  for (const file of samples) writeFileSync(join(app, file), sample(file))
  run(app, [tool("tsc"), "--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022", ...samples])
  tour(app, [process.execPath])
  assert.match(run(app, [process.execPath, "vipps.js"]), /webhooks/)
  assert.match(run(app, [process.execPath, "integrator.js"]), /DK12345678/)
  run(app, [process.execPath, "--input-type=module", "--eval", `import { RedisTokenStore } from "${prefix}redis"`])
  declare(app, prefix)
}
