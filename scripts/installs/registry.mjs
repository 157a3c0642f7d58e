// Releases the last commit to a registry on loopback, with an interruption half-way, and installs from there by name.
import assert from "node:assert/strict"
import { spawn } from "node:child_process"
import { once } from "node:events"
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createServer, request } from "node:http"
import { join } from "node:path"
import { LIBRARIES, SCOPE, versionFor } from "../release/manifests.mjs"
import { readSample } from "../sampleFiles.mjs"
import { checkout, env, makeApp, run, scratch, useCommand, withSimulator } from "./scratch.mjs"
import { freePort, openTerminal, shell } from "./terminal.mjs"

const startVerdaccio = async (port) => {
  const config = {
    storage: "./storage",
    auth: { htpasswd: { file: "./htpasswd" } },
    packages: { "**": { access: "$all", publish: "$authenticated" } },
    web: { enable: false }
  }
  const folder = makeApp("verdaccio")
  writeFileSync(join(folder, "config.yaml"), JSON.stringify(config))
  run(folder, ["npm", "install", "--ignore-scripts", "verdaccio@6"])
  const terminal = openTerminal(folder, `npx --no -- verdaccio --config ./config.yaml --listen 127.0.0.1:${port}`)
  await terminal.until((printed) => printed.includes("http address"))
  return terminal
}

/** Stands in front of the registry. While `uploadsLeft` is 0, it stores the next upload and then reports a failure. */
const startProxy = async (port) => {
  const state = { uploads: 0, uploadsLeft: Infinity }
  const server = createServer((incoming, outgoing) => {
    const { headers, method, url: path } = incoming
    const isUpload = method === "PUT" && !path.startsWith("/-/")
    const isCutOff = isUpload && state.uploadsLeft-- <= 0
    if (isUpload) state.uploads++
    const onward = request({ host: "127.0.0.1", port, path, method, headers }, (response) => {
      if (isCutOff) response.resume().on("end", () => outgoing.writeHead(400).end())
      else response.pipe(outgoing.writeHead(response.statusCode, response.headers))
    })
    incoming.pipe(onward)
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  return { server, state, url: `http://127.0.0.1:${server.address().port}` }
}

/** The developer's own npm settings, with an account on our registry. */
const settingsFor = async (registry) => {
  const account = {
    method: "PUT",
    headers: { "content-type": "application/json" },
    body: '{"name":"ci","password":"loopback"}'
  }
  const { token } = await (await fetch(`${registry}/-/user/org.couchdb.user:ci`, account)).json()
  const own = run(scratch, ["npm", "config", "get", "userconfig"]).trim()
  const path = join(scratch, "npmrc")
  writeFileSync(
    path,
    `${existsSync(own) ? readFileSync(own, "utf8") : ""}\n${registry.slice("http:".length)}/:_authToken=${token}\n`
  )
  return { ...env, npm_config_userconfig: path }
}

/** The proxy runs in this process, so nothing that talks to it may be run synchronously. */
const runBeside = async (cwd, [command, ...args], variables = env) => {
  const child = spawn(command, args, { cwd, env: variables })
  let output = ""
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk))
  const [code] = await once(child, "close")
  return { code, output }
}

const expectEnd = ({ code, output }, expectedCode, pattern) =>
  assert(code === expectedCode && pattern.test(output), output)

const releaseFromClone = async ({ state, url }) => {
  const settings = await settingsFor(url)
  const release = (cwd, ...flags) =>
    runBeside(cwd, ["npm", "run", "-s", "release", "--", "--registry", url, ...flags], settings)
  const clone = join(scratch, "release")
  run(scratch, ["git", "clone", checkout, clone])
  writeFileSync(join(clone, "notes.txt"), "")
  expectEnd(await release(clone, "--publish"), 1, /working tree has changes/)
  rmSync(join(clone, "notes.txt"))
  expectEnd(await release(clone), 0, /(?:@effect-mobilepay\/\w+@[34]\.[^]*){11}Nothing was published/)
  assert.equal(state.uploads, 0)

  state.uploadsLeft = 4
  expectEnd(await release(clone, "--publish"), 1, /Run the same command again/)
  state.uploadsLeft = Infinity
  expectEnd(await release(clone, "--publish"), 0, /All 11 packages are published/)
  assert.equal(state.uploads, 11)
  console.log("A release that was interrupted after five packages finished when it was run again")
}

const useByName = async (major, registry) => {
  const app = makeApp(`by-name-${major}`)
  writeFileSync(join(app, ".npmrc"), `${SCOPE}:registry=${registry}\n`)
  const installed = (name, file) => readFileSync(join(app, "node_modules", SCOPE, name, file), "utf8")
  const names = [...LIBRARIES, "cli"].map((name) => `${SCOPE}/${name}@${major === 4 ? "latest" : "effect3"}`)
  run(app, ["npm", "install", "--strict-peer-deps", ...names])
  const versions = LIBRARIES.map((name) => JSON.parse(installed(name, "package.json")).version)
  assert.deepEqual(new Set(versions), new Set([versionFor(major)]))
  assert.match(
    readFileSync(join(app, "node_modules/effect/package.json"), "utf8"),
    new RegExp(`"version": "${major}\\.`)
  )

  await useCommand(app)
  await withSimulator(app, (_, variables) => {
    const runCode = (code) => {
      writeFileSync(join(app, "sample.ts"), code)
      return shell(app, `. ./${variables}; npx -y tsx sample.ts`)
    }
    for (const [, file] of readFileSync("README.md", "utf8").matchAll(/<!-- sample: (\S+) -->/g)) {
      const sample = readSample(file)
      assert.equal(runCode((major === 4 ? sample.four : sample.three).code), sample.output)
    }
    // The other packages' samples need a server or print nothing, and are run with the manual's other samples.
    for (const name of ["core", "platform", "testing"]) {
      const [, install, code, output] = /^(npm install .*?)$.*^```ts\n(.*?)^```.*^```text\n(.*?)^```/ms.exec(
        installed(name, "README.md")
      )
      shell(app, install)
      assert.equal(runCode(code), output)
    }
  })
  console.log(
    `Effect ${major}: an empty app installed the packages by name, and ran the READMEs' samples and the command`
  )
}

const port = await freePort()
const verdaccio = await startVerdaccio(port)
const proxy = await startProxy(port)
try {
  await releaseFromClone(proxy)
  for (const major of [4, 3]) await useByName(major, `http://127.0.0.1:${port}`)
} finally {
  proxy.server.close().closeAllConnections()
  verdaccio.close()
}
