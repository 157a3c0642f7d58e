/** Two processes of an app that knows no Effect, tested by code that knows none either. */
import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import { createServer, type Server } from "node:http"
import { type AddressInfo, connect } from "node:net"
import { pipeline } from "node:stream"
import { fileURLToPath } from "node:url"
import { SimulatorPromise } from "@effect-mobilepay/testing"
import { expect, it, onTestFinished } from "vitest"
import { hasRedis } from "../support/requireRedis.js"

const program = fileURLToPath(new URL("programs/platform.cjs", import.meta.url))
const fromRoot = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url))
const keysOf = (id: string, merchantSerialNumber: string) => ({
  clientId: id,
  clientSecret: `MARKED-secret-${id}`,
  subscriptionKey: `MARKED-key-${id}`,
  merchantSerialNumber
})
const merchants = { bakery: keysOf("bakery", "1111"), florist: keysOf("florist", "2222"), busy: keysOf("busy", "3333") }

const portOf = async (server: Server) => {
  await once(server.listen(0, "127.0.0.1"), "listening")
  return (server.address() as AddressInfo).port
}

const start = async (command: string, args: Array<string>, ready: RegExp, env = {}) => {
  const child = spawn(command, args, { env: { PATH: process.env.PATH, ...env } })
  onTestFinished(() => void child.kill("SIGKILL"))
  const started = { output: "", match: "" }
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (started.output += chunk))
  await expect.poll(() => started.output, { timeout: 90_000 }).toMatch(ready)
  return Object.assign(started, { match: ready.exec(started.output)![0] })
}

it.skipIf(!hasRedis)(
  "a platform shares tokens through Redis, goes by its proxy, and logs and traces as it does",
  async () => {
    const simulator = await SimulatorPromise.start({ keySets: Object.values(merchants) })
    onTestFinished(simulator.close)
    const proxy = createServer().on("connect", (_, socket) => {
      socket.write("HTTP/1.1 200 OK\r\n\r\n")
      pipeline(socket, connect(Number(new URL(simulator.url).port), "127.0.0.1"), socket, () => {})
    })
    const spare = createServer()
    const [proxyPort, redisPort] = [await portOf(proxy), await portOf(spare)]
    onTestFinished(() => void proxy.close())
    await once(spare.close(), "close")
    await start("redis-server", ["--port", `${redisPort}`, "--bind", "127.0.0.1", "--save", ""], /Ready to accept/)

    const env = {
      // The proxy leads to the simulator whatever it is asked for, and Redis would answer no HTTP.
      VIPPS_BASE_URL: `http://127.0.0.1:${redisPort}`,
      PROXY: `http://127.0.0.1:${proxyPort}`,
      REDIS_URL: `valkey://127.0.0.1:${redisPort}`,
      MOBILEPAY_TOKEN_ENCRYPTION_KEY: Buffer.alloc(32, 7).toString("base64"),
      MERCHANTS: JSON.stringify(merchants)
    }
    // Effect 4 has no CommonJS build.
    const kinds = ["import", import.meta.url.includes("/derived/") ? "import" : "require"]
    for (const name of kinds.includes("require") ? ["core", "platform", "redis"] : []) {
      execFileSync(process.execPath, [fromRoot("scripts/commonjs.mjs"), fromRoot(`packages/${name}/dist`)])
    }
    const apps = await Promise.all(kinds.map((kind) => start(process.execPath, [program, kind], /http:\S+/, env)))
    const call = async (n: number, id: string) => (await fetch(`${apps[n % 2].match}/${id}`)).json()

    // Each process is connected to Redis before the rest begins.
    const calls = [await call(0, "bakery"), await call(1, "bakery")]
    calls.push(...(await Promise.all(Array.from({ length: 20 }, (_, n) => call(n, n < 10 ? "bakery" : "florist")))))
    expect(new Set(calls.map(({ result }) => result))).toEqual(new Set([200]))
    expect((await simulator.tokenRequests()).map(({ headers }) => headers.client_id)).toEqual(["bakery", "florist"])

    const sent = (await simulator.requests()).filter(({ target }) => target === "api")
    const traceIds = sent.map(({ headers }) => /^00-(\w+)-\w+-01$/.exec(headers.traceparent)![1])
    expect(new Set(traceIds)).toEqual(new Set(calls.map(({ traceId }) => traceId)))

    expect((await call(0, "nobody")).result).toBe("UnknownMerchant")
    await simulator.inject({ status: 429, times: 1 })
    expect((await call(1, "busy")).result).toBe("Network")
    await expect
      .poll(() => apps[1].output)
      .toMatch(/{"level":40,.*"msg":"This merchant's token requests are paused.*busy/)
    expect(apps.map(({ output }) => output).join("")).not.toMatch(/MARKED|eyJ/)
  }
)
