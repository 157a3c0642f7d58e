import { readFileSync } from "node:fs"
import { createServer as createTcpServer } from "node:net"
import { createServer } from "node:tls"
import { RedisTokenStore } from "@effect-mobilepay/redis"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Redacted } from "effect"
import { createClient, createCluster } from "redis"
import { makeCertificate } from "../support/certificate.js"
import { pipeTo, portOf } from "../support/http.js"
import { inRepository, inWrittenSource, startNode } from "../support/process.js"
import { bundled } from "../support/program.js"
import { encryptionKey, hasRedis, startCluster, startRedis } from "../support/redis.js"

type Server = Effect.Effect.Success<ReturnType<typeof startRedis>>

/** The manual's own command, with another password. */
const documentedUser = (servers: Array<Server>, extra: Array<string> = []) =>
  Effect.gen(function* () {
    const manual = readFileSync(inWrittenSource("docs/fleets.md"), "utf8")
    const rules = /^ACL SETUSER mobilepay on >\S+ (.*)$/m.exec(manual)![1].split(" ")
    for (const server of servers) yield* server.call("ACL", "SETUSER", "mobilepay", "on", ">pw", ...rules, ...extra)
    return servers[0].url.replace("//", "//mobilepay:pw@")
  })

const denials = (servers: Array<Server>) =>
  Effect.map(
    Effect.forEach(servers, (server) => server.call("ACL", "LOG")),
    (logs) => logs.flat().map((entry) => entry[entry.indexOf("object") + 1])
  )

describe.skipIf(!hasRedis).each(["ioredis-oldest", "ioredis-5", "ioredis"])("on %s", (ioredis) => {
  const probe = (REDIS_URL: string, variables = {}) =>
    Effect.gen(function* () {
      const MOBILEPAY_TOKEN_ENCRYPTION_KEY = Redacted.value(encryptionKey)
      const node = yield* startNode([yield* bundled(inRepository("test/redis/probe.mjs"), { ioredis })], {
        REDIS_URL,
        MOBILEPAY_TOKEN_ENCRYPTION_KEY,
        ...variables
      })
      yield* node.printed(/ready/)
      let uses = 0
      const use = Effect.suspend(() => {
        node.child.stdin.write(`use${++uses}\n`)
        return Effect.map(node.printed(new RegExp(`use${uses}: (.*)\n`)), ([, result]) => result)
      })
      return { ...node, use, end: Effect.suspend(() => (node.child.stdin.end(), node.exit)) }
    })

  it.scopedLive("rediss:// sends the host's name, and no address as one", () =>
    Effect.gen(function* () {
      const [redis, certificate] = [yield* startRedis(), yield* makeCertificate]
      const names: Array<unknown> = []
      const port = yield* portOf(
        createServer(certificate, (socket) => (names.push(socket.servername), pipeTo(socket, redis.port)))
      )
      for (const host of ["localhost", "127.0.0.1"]) {
        const { end, use } = yield* probe(`rediss://${host}:${port}`, { NODE_EXTRA_CA_CERTS: certificate.path })
        expect([yield* use, (yield* end).stderr]).toEqual(["ok", ""])
      }
      expect(names).toEqual(["localhost", false])
    })
  )

  it.scopedLive("a database that cannot be selected is an outage, and database 0 is never used instead", () =>
    Effect.gen(function* () {
      const redis = yield* startRedis({ args: ["--databases", "4"] })
      const absent = yield* probe(`${redis.url}?db=9`)
      expect(yield* absent.use).toBe("Redis: ERR, database 9 cannot be selected")
      const { end, use } = yield* probe(`"${yield* documentedUser([redis], ["-select"])}/3"`)
      expect(yield* use).toBe("Redis: NOPERM, database 3 cannot be selected")
      yield* documentedUser([redis])
      expect(yield* use).toBe("ok")
      yield* documentedUser([redis], ["-select"])
      yield* Effect.zipRight(redis.call("CLIENT", "KILL", "USER", "mobilepay"), Effect.sleep(500))
      expect(yield* use).toMatch(/^Redis: /)
      expect((yield* redis.call("INFO", "keyspace")).match(/db\d+:keys=\d+/g)).toEqual(["db3:keys=1"])
      expect(yield* end).toMatchObject({ code: 0, stderr: "" })
    })
  )

  it.scopedLive.each(["one server", "Cluster"])("the manual's Redis user is denied nothing on %s", (kind) =>
    Effect.gen(function* () {
      const servers = kind === "Cluster" ? yield* startCluster : [yield* startRedis()]
      const url = yield* documentedUser(servers)
      const { end, use } = yield* kind === "Cluster" ? probe(url, { CLUSTER: "yes" }) : probe(`${url}/2`)
      expect(yield* Effect.replicateEffect(use, 6)).toEqual(Array(6).fill("ok"))
      expect([(yield* end).stderr, yield* denials(servers)]).toEqual(["", []])
    })
  )

  it.scopedLive("a process that stalls keeps its connection, whether it is connecting or waiting for a reply", () =>
    Effect.gen(function* () {
      const redis = yield* startRedis()
      // With a host name, connecting takes more than one turn of the event loop.
      const [starting, running] = yield* Effect.all(
        [probe(`redis://localhost:${redis.port}`, { STALL_AT_START: "11000" }), probe(redis.url)],
        { concurrency: 2 }
      )
      yield* running.use
      running.child.stdin.write("stall\n")
      const results = yield* Effect.all([starting.printed(/start: (.*)\n/), running.printed(/stall: (.*)\n/)])
      expect(results.map(([, result]) => result)).toEqual(["ok", "ok"])
    })
  )

  it.scopedLive("an attempt to connect that hangs is replaced, even when no command is waiting", () =>
    Effect.gen(function* () {
      const server = createTcpServer((socket) => socket.on("error", () => {}).resume())
      let attempts = 0
      const third = new Promise((resolve) => server.on("connection", () => ++attempts === 3 && resolve(attempts)))
      // The server never responds to the TLS handshake.
      const { end } = yield* probe(`rediss://127.0.0.1:${yield* portOf(server)}`)
      yield* Effect.promise(() => third)
      expect(yield* end).toEqual({ code: 0, stdout: expect.stringContaining("timers: 0"), stderr: "" })
    })
  )

  it.scopedLive("an idle connection is kept, a silent one is given up, and no timer outlives the store", () =>
    Effect.gen(function* () {
      const [idle, hung] = yield* Effect.replicateEffect(startRedis(), 2)
      const [resting, waiting] = yield* Effect.all([probe(idle.url), probe(hung.url)], { concurrency: 2 })
      yield* Effect.all([resting.use, waiting.use, hung.freeze])
      const connections = Effect.map(idle.call("INFO", "stats"), (info) =>
        Number(/total_connections_received:(\d+)/.exec(info)![1])
      )
      const before = yield* connections
      expect(yield* waiting.use).toMatch(/^Redis: /)
      yield* Effect.zipRight(hung.thaw, Effect.sleep(1000))
      expect([yield* connections, yield* waiting.use]).toEqual([before + 1, "ok"])

      yield* hung.freeze
      waiting.child.stdin.write("unanswered\n")
      expect(yield* waiting.end).toEqual({ code: 0, stdout: expect.stringContaining("timers: 0"), stderr: "" })
    })
  )
})

it.scopedLive.skipIf(!hasRedis)("the manual's Redis user is denied nothing through node-redis", () =>
  Effect.gen(function* () {
    const [single, nodes] = [yield* startRedis(), yield* startCluster]
    const [url, root] = [yield* documentedUser([single]), yield* documentedUser(nodes)]
    const defaults = { username: "mobilepay", password: "pw" }
    for (const client of [createClient({ url: `${url}/2` }), createCluster({ rootNodes: [{ url: root }], defaults })]) {
      yield* Effect.promise(() => client.connect())
      expect(yield* Effect.promise(() => client.eval("return 1", { keys: ["mobilepay:a"] }))).toBe(1)
      yield* Effect.promise(() => client.close())
    }
    expect(yield* denials([single, ...nodes])).toEqual([])
  })
)

it.scoped("what is no client, or a key in quotes, fails the layer with the cause", () =>
  Effect.gen(function* () {
    const fault = (client: any, key: Redacted.Redacted) =>
      Effect.map(Effect.flip(Layer.build(RedisTokenStore.layerFromClient(client, { encryptionKey: key }))), String)
    for (const client of [undefined, "redis://127.0.0.1", Promise.resolve()]) {
      expect(yield* fault(client, encryptionKey)).toContain("ioredis or a node-redis client")
    }
    expect(yield* fault({ eval() {} }, Redacted.make(`"${Redacted.value(encryptionKey)}"`))).toContain("quotes")
  })
)
