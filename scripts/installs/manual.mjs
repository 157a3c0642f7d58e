// Follows the README and Getting started word for word, from a clone of the last commit, on both majors.
import assert from "node:assert/strict"
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { runEverySample } from "./everySample.mjs"
import { checkout, scratch, withSimulator } from "./scratch.mjs"
import { freePort, openTerminal, shell } from "./terminal.mjs"

/** A block, and the link to its Effect 3 source if it has one. */
const BLOCK = /^```(\w+)\n(.*?)^```\n(?:\n<sub>[^\n]*\((\S+)\)<\/sub>)?/gms

const blocksOf = (page, major) =>
  Array.from(readFileSync(page, "utf8").matchAll(BLOCK), ([, kind, text, link]) => ({
    kind,
    text: link && major === 3 ? readFileSync(join(dirname(page), link), "utf8") : text
  })).filter(({ text }) => !text.startsWith(`# Effect ${major === 3 ? 4 : 3}`))

const ofKind = (page, wanted) => page.filter(({ kind }) => kind === wanted)
const clone = join(scratch, "effect-mobilepay")

/** A newcomer's commands leave out the tools for the tests and the site. */
const checkIsLight = () => {
  const packages = readdirSync(join(clone, "node_modules", ".pnpm")).filter((name) => name.includes("@"))
  assert(packages.length <= 120, `the clone has ${packages.length} packages`)
  return packages.length
}

/** Saves and runs a sample, and compares what it prints with the page's next output. */
const follow = (app, page, sample, before = "") => {
  writeFileSync(join(app, "pay.ts"), sample.text)
  const [shown] = ofKind(page.slice(page.indexOf(sample)), "text")
  const printed = shell(app, `${before}npx -y tsx pay.ts`)
  assert.equal(printed.replace(/http:\S+\/pay\/\w+/, "…"), shown.text)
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

/** The guide's shop, on a free port in place of 3000. */
const clickThrough = async (app, [simulate, serve]) => {
  const port = await freePort()
  writeFileSync(join(app, "simulator.env"), "")
  const terminals = [openTerminal(app, simulate.text.replace("3000", port))]
  try {
    await terminals[0].until(() => readFileSync(join(app, "simulator.env"), "utf8").includes("WEBHOOK_SECRET"))
    terminals.push(openTerminal(app, `export PORT=${port}\n${serve.text}`))
    await terminals[1].until((output) => output.includes("/buy"))
    const payPage = await fetch(`http://localhost:${port}/buy`)
    const [, approve] = /formaction="(\S+\/approve)"/.exec(await payPage.text())
    const back = await fetch(new URL(approve, payPage.url), { method: "POST" })
    assert.equal(await back.text(), "This order is paid.")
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
  shell(scratch, makeFolder.text.replace("REPOSITORY_URL", JSON.stringify(checkout)) + install.text)
  assert.match(shell(clone, "npm start"), /webhook is verified/)
  console.log(`Effect ${major}: packing and the tour install ${checkIsLight()} packages`)

  const [plain, withEffect, real] = ofKind(guide, "ts")
  for (const sample of ofKind(readme, "ts")) follow(app, readme, sample)
  follow(app, guide, plain)
  follow(app, guide, withEffect)

  // A simulator in another process stands in for the real gateway.
  await withSimulator(app, (_, variables) => {
    const setUp = `. ./${variables}; unset \${!MOBILEPAY_@}; `
    assert.match(shell(app, `${setUp}npx --no mobilepay-auth check`), /configuration works/)
    follow(app, guide, real, setUp)
  })
  await clickThrough(app, lastStep)
  if (major === 3) upgrade(app)
  else await runEverySample(app)
  for (const folder of [app, clone]) rmSync(folder, { recursive: true })
  console.log(`Effect ${major}: the README and Getting started lead to a payment that is clicked through`)
}
