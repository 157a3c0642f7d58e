// Follows the README and Getting started word for word, from an empty folder, on both majors.
import assert from "node:assert/strict"
import { spawn } from "node:child_process"
import { once } from "node:events"
import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { createServer } from "node:net"
import { dirname, join } from "node:path"
import { setTimeout } from "node:timers/promises"
import { checkout, env, run, scratch, withSimulator } from "./scratch.mjs"

/** A block, and the link to its Effect 3 source if it has one. */
const BLOCK = /^```(\w+)\n(.*?)^```\n(?:\n<sub>[^\n]*\((\S+)\)<\/sub>)?/gms

const blocksOf = (page, major) =>
  Array.from(readFileSync(page, "utf8").matchAll(BLOCK), ([, kind, text, link]) => ({
    kind,
    text: link && major === 3 ? readFileSync(join(dirname(page), link), "utf8") : text
  })).filter(({ text }) => !text.startsWith(`# Effect ${major === 3 ? 4 : 3}`))

const ofKind = (page, wanted) => page.filter(({ kind }) => kind === wanted)
const shell = (cwd, line) => run(cwd, ["bash", "-ec", line])
symlinkSync(checkout, join(scratch, "effect-mobilepay"))

/** Saves and runs a sample, and compares what it prints with the page's next output. */
const follow = (app, page, sample, before = "") => {
  writeFileSync(join(app, "pay.ts"), sample.text)
  const [shown] = ofKind(page.slice(page.indexOf(sample)), "text")
  const printed = shell(app, `${before}npx -y tsx pay.ts`)
  assert.equal(printed.replace(/(redirectUrl: ').*'/, "$1…'"), shown.text)
}

/** An app with a Node server goes from Effect 3 to 4, as Installing says. */
const upgrade = (app) => {
  const guide = blocksOf("docs/getting-started.md", 4)
  const [remove, addServer] = ofKind(blocksOf("docs/installing.md", 4), "sh")
  const [, install] = ofKind(guide, "sh")
  shell(app, "npm install ioredis@5 @effect/platform-node@0.108")
  shell(app, remove.text + install.text + addServer.text)
  writeFileSync(join(app, "server.mjs"), 'import { NodeHttpServer } from "@effect/platform-node"')
  shell(app, "node server.mjs")
  follow(app, guide, ofKind(guide, "ts")[0])
}

const freePort = async () => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address()
  await once(server.close(), "close")
  return port
}

/** A terminal in which something keeps running. */
const openTerminal = (cwd, lines) => {
  const child = spawn("bash", ["-ec", lines], { cwd, env: { ...env, npm_config_yes: "true" }, detached: true })
  let output = ""
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk))
  const until = async (isReady) => {
    const deadline = Date.now() + 120_000
    while (!isReady(output)) {
      assert(child.exitCode === null && Date.now() < deadline, `${lines}\n${output}`)
      await setTimeout(100)
    }
  }
  return { until, close: () => child.exitCode === null && process.kill(-Number(child.pid)) }
}

/** The guide's last step, on a free port in place of 3000. */
const clickThrough = async (app, sample, [simulate, serve]) => {
  const port = await freePort()
  writeFileSync(join(app, "shop.ts"), sample.text)
  writeFileSync(join(app, "simulator.env"), "")
  const terminals = [openTerminal(app, simulate.text.replace("3000", port))]
  try {
    await terminals[0].until(() => readFileSync(join(app, "simulator.env"), "utf8").includes("WEBHOOK_SECRET"))
    terminals.push(openTerminal(app, `export PORT=${port}\n${serve.text}`))
    await terminals[1].until((output) => output.includes("/buy"))
    const payPage = await fetch(`http://localhost:${port}/buy`)
    const [, approve] = /formaction="(\S+\/approve)"/.exec(await payPage.text())
    const back = await fetch(new URL(approve, payPage.url), { method: "POST" })
    assert.equal(await back.text(), "Thank you")
    await terminals[1].until((output) => output.includes("Verified: AUTHORIZED"))
  } finally {
    for (const terminal of terminals) terminal.close()
  }
}

for (const major of [4, 3]) {
  const app = join(scratch, "my-app")
  const readme = blocksOf("README.md", major)
  const guide = blocksOf("docs/getting-started.md", major)
  const [makeFolder, install, ...lastStep] = ofKind(guide, "sh")
  if (major === 4) assert.equal(ofKind(readme, "sh")[1].text, install.text, "the README installs in the same way")
  shell(scratch, makeFolder.text + install.text)

  const [layers, promises, integrator] = ofKind(readme, "ts")
  const [pay, shop] = ofKind(guide, "ts")
  follow(app, readme, layers)
  follow(app, readme, integrator)
  follow(app, guide, pay)

  // A simulator in another process stands in for the real gateway.
  await withSimulator(app, (_, variables) => {
    const setUp = `. ./${variables}; unset \${!MOBILEPAY_@}; `
    follow(app, readme, promises, setUp)
    writeFileSync(join(app, "pay.ts"), pay.text.replace(/^.*Delete this line.*\n/m, ""))
    assert.match(shell(app, `${setUp}npx mobilepay-auth check; npx -y tsx pay.ts`), /configuration works.*^201 /ms)
  })
  await clickThrough(app, shop, lastStep)
  if (major === 3) upgrade(app)
  rmSync(app, { recursive: true })
  console.log(`Effect ${major}: the README and Getting started lead to a payment that is clicked through`)
}
