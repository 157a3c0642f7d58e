// Runs each install command of the manual word for word in an empty folder, and then the README's first sample.
import assert from "node:assert/strict"
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { shownSamples } from "../sampleBlocks.mjs"
import { readSample } from "../sampleFiles.mjs"
import { checkout, run, scratch } from "./scratch.mjs"
import { shell } from "./terminal.mjs"

/** Returns the page's first shell block that contains this text. */
const commandsIn = (page, text) =>
  Array.from(readFileSync(page, "utf8").matchAll(/^```sh\n(.*?)^```/gms), ([, lines]) => lines).find((lines) =>
    lines.includes(text)
  )

const folder = join(scratch, "commands")
const clone = join(folder, "effect-mobilepay")
const { four, output, three } = readSample(shownSamples(readFileSync("README.md", "utf8"))[0])
const routes = {
  "the README's tarballs": { install: commandsIn("README.md", "# Effect 4"), code: four.code },
  "the Effect 3 tarballs": { install: commandsIn("docs/getting-started.md", "# Effect 3"), code: three.code },
  "a git URL": {
    install: commandsIn("docs/installing.md", "git+file:").replace("/path/to/effect-mobilepay", clone),
    code: three.code.replaceAll("@effect-mobilepay/", "effect-mobilepay/")
  }
}

run(scratch, ["git", "clone", checkout, clone])
for (const [name, { code, install }] of Object.entries(routes)) {
  const app = join(folder, "app")
  mkdirSync(app)
  writeFileSync(join(app, "app.ts"), code)
  shell(app, `npm init -y\n${install}`)
  assert.equal(shell(app, "npx tsx app.ts"), output)
  console.log(`npm ${shell(app, "npm --version").trim()}: the first sample runs after an install from ${name}`)
  rmSync(app, { recursive: true })
}
rmSync(folder, { recursive: true })
