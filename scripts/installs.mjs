// Installs the packages outside the checkout, by each route that the docs give, and uses them there as a user would.
// The git route installs the last commit. With --runtimes, the tour also runs on other Node versions, Bun and Deno.
import assert from "node:assert/strict"
import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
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
  if (!tarball.includes("-cli-")) run(scratch, [tool("attw"), "--profile", "esm-only", tarball])
}

run(checkout, [...pnpm, "--filter", "./packages/*", "pack", "--pack-destination", join(scratch, "packed")])
const tarballs = readdirSync(join(scratch, "packed")).map((name) => join(scratch, "packed", name))
assert.equal(tarballs.length, readdirSync("packages").length)
tarballs.forEach(lint)
const gitUrl = `git+${pathToFileURL(checkout).href}`
lint(join(scratch, JSON.parse(run(scratch, ["npm", "pack", "--json", gitUrl]))[0].filename))
console.log("publint and attw pass")

const peers = ["effect@3.22", "@effect/platform@0.97", "@types/node@20"]
const routes = [
  {
    name: "tarballs-npm",
    install: ["npm", "install", ...tarballs, ...peers, "ioredis@5"],
    prefix: "@effect-mobilepay/"
  },
  {
    name: "tarballs-pnpm",
    install: [...pnpm, "add", ...tarballs, ...peers, "ioredis@6"],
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

for (const { install, name, prefix } of routes) {
  const app = join(scratch, name)
  mkdirSync(app)
  writeFileSync(join(app, "package.json"), '{ "private": true, "type": "module" }')
  run(app, install)
  if (name === "git") {
    assert(!readdirSync(join(app, "node_modules")).includes("ioredis"), "ioredis is optional")
    run(app, ["npm", "install", "ioredis@6"])
  }

  const samples = ["start.ts", "tour.ts", "vipps.ts", "integrator.ts", "fleet.ts"]
  for (const file of samples) {
    writeFileSync(
      join(app, file),
      readFileSync(join("docs", "examples", file), "utf8").replaceAll("@effect-mobilepay/", prefix)
    )
  }
  run(app, [tool("tsc"), "--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022", ...samples])
  const tour = (runtime) =>
    assert.match(run(app, [...runtime, "start.js"]), /been renewed.*Unauthorized.*200 and 200.*webhook is verified/s)
  tour([process.execPath])
  assert.match(run(app, [process.execPath, "vipps.js"]), /AUTHORIZED/)
  assert.match(run(app, [process.execPath, "integrator.js"]), /DK12345678/)
  run(app, [process.execPath, "--input-type=module", "--eval", `import { RedisTokenStore } from "${prefix}redis"`])

  const command = join(app, "node_modules", ".bin", "mobilepay-auth")
  const simulator = spawn(command, ["simulate"], { env, stdio: ["ignore", "pipe", "inherit"] })
  try {
    writeFileSync(join(app, "simulator.env"), (await once(simulator.stdout, "data"))[0])
    assert.match(run(app, [command, "token", "--vat", "DK12345678", "--dotenv", "simulator.env"]), /^eyJ\S+\n$/)
  } finally {
    simulator.kill()
  }
  console.log(`${name}: the library and the command each got a token`)

  if (name === "tarballs-npm" && process.argv.includes("--runtimes")) {
    for (const [title, runtime] of Object.entries(runtimes)) {
      tour(runtime)
      console.log(`${title}: the tour passes`)
    }
  }
}
