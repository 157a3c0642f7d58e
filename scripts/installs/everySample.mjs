// Pastes every sample that the Markdown shows or links to into an Effect 4 app, and runs it there.
import assert from "node:assert/strict"
import { randomBytes } from "node:crypto"
import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { linkedSamples, shownSamples } from "../sampleBlocks.mjs"
import { readSample } from "../sampleFiles.mjs"
import { freePort, openTerminal, shell } from "./terminal.mjs"

const pages = [
  "README.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
  ...readdirSync("packages").map((name) => `packages/${name}/README.md`)
].map((page) => readFileSync(page, "utf8"))

/** Those that are linked go first, so that their commands have to install what they need. */
const files = new Set([...pages.flatMap(linkedSamples), ...pages.flatMap(shownSamples)])

/** What the pages tell the reader to install, beside their samples. */
const FROM_PAGES = "ioredis undici@7 openapi-fetch"
/** Vitest 5 needs a newer Node than we do. */
const ON_NEWER_NODE = "npx -p node@24 -c"

const setUp = (port, redisPort) => `
  . ./simulator.env; unset \${!MOBILEPAY_@}
  export PORT=${port} REDIS_URL=redis://127.0.0.1:${redisPort}
  export MOBILEPAY_TOKEN_ENCRYPTION_KEY=${randomBytes(32).toString("base64")}
  export ADMIN_TOKEN=admin MERCHANT_ENCRYPTION_KEY=${randomBytes(32).toString("base64")}
  export ACCOUNTING_CLIENT_ID=$VIPPS_CLIENT_ID ACCOUNTING_CLIENT_SECRET=$VIPPS_CLIENT_SECRET
`

/** In an output, `…` stands for any text. */
const patternOf = (output) => {
  const escaped = output.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")
  return new RegExp(`${escaped.replaceAll("…", ".+")}$`, "s")
}

const runSample = async (app, before, { file, four, output }) => {
  const isTest = file.endsWith(".test.ts")
  const command = four.command ?? (isTest ? `npx vitest run ${file}` : `npx tsx ${file}`)
  if (isTest) return assert.match(shell(app, `${ON_NEWER_NODE} '${command.replace("npx ", "")}'`), /passed/)
  // With no output to show, it is a handler or a layer, and only has to load.
  if (!/\.listen\(|runMain/.test(four.code)) return assert.match(shell(app, before + command), patternOf(output ?? ""))
  const server = openTerminal(app, before + command)
  await server.until((printed) => printed.includes("http://")).finally(server.close)
}

export const runEverySample = async (app) => {
  const samples = [...files].map(readSample)
  for (const { file, four } of samples) writeFileSync(join(app, file), four.code)
  shell(app, `npm install ${FROM_PAGES}`)

  const redisPort = await freePort()
  const redis = openTerminal(app, `redis-server --bind 127.0.0.1 --port ${redisPort} --save ""`)
  const forwardTo = `http://localhost:${await freePort()}/webhook`
  const simulator = openTerminal(app, `npx --no mobilepay-auth simulate --forward-to ${forwardTo} > simulator.env`)
  try {
    await redis.until((printed) => printed.includes("Ready to accept"))
    await simulator.until((printed) => printed.includes("listening"))
    await simulator.until(() => readFileSync(join(app, "simulator.env"), "utf8").includes("WEBHOOK_SECRET"))
    for (const sample of samples) await runSample(app, setUp(await freePort(), redisPort), sample)
  } finally {
    for (const terminal of [redis, simulator]) terminal.close()
  }
  console.log(`Effect 4: all ${samples.length} samples that the Markdown shows or links to run in an app of their own`)
}
