// A reader's terminals.
import assert from "node:assert/strict"
import { spawn } from "node:child_process"
import { once } from "node:events"
import { createServer } from "node:net"
import { setTimeout } from "node:timers/promises"
import { env, run } from "./scratch.mjs"

export const shell = (cwd, line) => run(cwd, ["bash", "-ec", `export npm_config_yes=true\n${line}`])

export const freePort = async () => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address()
  await once(server.close(), "close")
  return port
}

/** A terminal in which something keeps running. */
export const openTerminal = (cwd, lines) => {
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
