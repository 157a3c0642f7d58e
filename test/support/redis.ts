import { spawn } from "node:child_process"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { Effect, Redacted } from "effect"
import { Redis } from "ioredis"
import { deadUrl } from "./http.js"
import { eventually } from "./process.js"
import { hasRedis } from "./requireRedis.js"

export { hasRedis }

export const encryptionKey = Redacted.make(Buffer.alloc(32, 7).toString("base64"))

export const freePort = Effect.map(deadUrl, (url) => Number(new URL(url).port))

/** A redis-server of the test's own, on loopback, which is killed when the scope closes. */
export const startRedis = (options: { port?: number; args?: Array<string>; sentinelOf?: number } = {}) =>
  Effect.gen(function* () {
    const port = options.port ?? (yield* freePort)
    const { child, dir, kill, output } = yield* Effect.acquireRelease(
      Effect.sync(() => {
        const dir = mkdtempSync(join(tmpdir(), "mobilepay-redis-"))
        const args = [
          "--port",
          String(port),
          "--bind",
          "127.0.0.1",
          "--save",
          "",
          "--rdbcompression",
          "no",
          "--dir",
          dir
        ]
        const config = join(dir, "redis.conf")
        writeFileSync(config, options.sentinelOf ? `sentinel monitor primary 127.0.0.1 ${options.sentinelOf} 1` : "")
        const child = spawn("redis-server", [
          config,
          ...args,
          ...(options.args ?? []),
          ...(options.sentinelOf ? ["--sentinel"] : [])
        ])
        const output: Array<string> = []
        child.stdout.on("data", (chunk) => output.push(String(chunk)))
        const closed = new Promise((resolve) => child.on("close", resolve))
        return { child, dir, output, kill: Effect.promise(() => (child.kill("SIGKILL"), closed)) }
      }),
      ({ dir, kill }) => Effect.map(kill, () => rmSync(dir, { recursive: true }))
    )
    yield* eventually(
      Effect.sync(() => {
        if (child.exitCode !== null) throw new Error(output.join(""))
        return /Ready to accept connections|\+monitor/.test(output.join(""))
      })
    )
    /** Runs one command on a connection of its own. */
    const call = (command: string, ...args: Array<string | number>) =>
      Effect.promise(() => {
        const client = new Redis(port, "127.0.0.1")
        return client.call(command, ...args).finally(() => client.disconnect()) as Promise<any>
      })
    const signal = (name: NodeJS.Signals) => Effect.sync(() => child.kill(name))
    return {
      port,
      dir,
      url: `redis://127.0.0.1:${port}`,
      call,
      kill,
      freeze: signal("SIGSTOP"),
      thaw: signal("SIGCONT")
    }
  })

export const startCluster = Effect.gen(function* () {
  const nodes = []
  for (const [from, to] of [
    [0, 5460],
    [5461, 10_922],
    [10_923, 16_383]
  ]) {
    const bus = yield* freePort
    const node = yield* startRedis({ args: ["--cluster-enabled", "yes", "--cluster-port", String(bus)] })
    yield* node.call("CLUSTER", "ADDSLOTSRANGE", from, to)
    for (const other of nodes) yield* other.call("CLUSTER", "MEET", "127.0.0.1", node.port, bus)
    nodes.push(node)
  }
  for (const node of nodes)
    yield* eventually(Effect.map(node.call("CLUSTER", "INFO"), (info) => info.includes("cluster_state:ok")))
  return nodes
})
