// Follows the README and Getting started word for word, from an empty folder, on both majors.
import assert from "node:assert/strict"
import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { checkout, run, scratch, withSimulator } from "./scratch.mjs"

const blocksOf = (page) =>
  Array.from(readFileSync(page, "utf8").matchAll(/^```(\w+)(?: \[(.*?)\])?\n(.*?)^```$/gms), ([, kind, tab, text]) => ({
    kind,
    tab,
    text
  }))
const [readme, guide, installing] = ["README.md", "docs/getting-started.md", "docs/installing.md"].map(blocksOf)
const isFor =
  (major, language) =>
  ({ kind, tab }) =>
    kind === language && (!tab || tab === major)
const shell = (cwd, line) => run(cwd, ["bash", "-ec", line])
symlinkSync(checkout, join(scratch, "effect-mobilepay"))

/** Saves and runs a sample, and compares what it prints with the page's next output. */
const follow = (app, file, page, sample, change = (text) => text) => {
  writeFileSync(join(app, file), change(sample.text))
  const { text: shown } = page.slice(page.indexOf(sample)).find(({ kind }) => kind === "text")
  const printed = shell(app, `npx -y tsx ${file}`)
  assert.equal(printed.replace(/(redirectUrl: ').*'/, "$1…'"), shown)
}

/** An app with a Node server goes from Effect 3 to 4, as Installing says. */
const upgrade = (app) => {
  shell(app, "npm install ioredis@5 @effect/platform-node@0.108")
  const [remove, addServer] = installing.filter(({ kind }) => kind === "sh")
  const [, install] = guide.filter(isFor("Effect 4", "sh"))
  shell(app, remove.text + install.text + addServer.text)
  shell(app, `node --eval 'import("@effect/platform-node").then(({ NodeHttpServer }) => NodeHttpServer.layer)'`)
  follow(app, "pay.ts", guide, guide.find(isFor("Effect 4", "ts")))
}

for (const major of ["Effect 4", "Effect 3"]) {
  const app = join(scratch, "my-app")
  const [makeFolder, install] = guide.filter(isFor(major, "sh"))
  assert(
    readme.some(({ text }) => text === `# ${major}\n${install.text}`),
    "the README installs in the same way"
  )
  shell(scratch, makeFolder.text + install.text)

  const imports = (text) => (major === "Effect 3" ? text.replace('"effect/http"', '"@effect/platform"') : text)
  for (const sample of readme.filter(({ kind }) => kind === "ts")) follow(app, "pay.ts", readme, sample, imports)
  const [pay, webhook] = guide.filter(isFor(major, "ts"))
  follow(app, "pay.ts", guide, pay)
  follow(app, "webhook.ts", guide, webhook)

  // A simulator in another process stands in for the real gateway.
  writeFileSync(join(app, "pay.ts"), pay.text.replace(/^.*Delete this line.*\n/m, ""))
  await withSimulator(app, (_, variables) => {
    const lines = `. ./${variables}; unset \${!MOBILEPAY_@}; npx mobilepay-auth check; npx -y tsx pay.ts`
    assert.match(shell(app, lines), /configuration works.*^201 /ms)
  })
  if (major === "Effect 3") upgrade(app)
  rmSync(app, { recursive: true })
  console.log(`${major}: the README and Getting started lead to a verified webhook`)
}
