import { createServer } from "node:http"
import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { KEYS } from "../support/gateway.js"
import { portOf, reply } from "../support/http.js"
import { inRepository, runNode } from "../support/process.js"
import { bundled } from "../support/program.js"

it.scopedLive(
  "100,000 calls, with aborts, timeouts and unread bodies among them, leave the heap and the sockets flat",
  () =>
    Effect.gen(function* () {
      const unfinished = new Set<unknown>()
      const server = createServer(({ url }, response) => {
        unfinished.add(response)
        response.on("close", () => unfinished.delete(response))
        if (url === "/accesstoken/get") reply(response, 200, { access_token: "token", expires_in: 3600 })
        else if (url === "/drop") response.destroy()
        else if (url!.startsWith("/stall")) response.writeHead(url === "/stall" ? 200 : 400).write("{")
        else if (url === "/sockets")
          server.getConnections((_, open) => reply(response, 200, { open, busy: unfinished.size - 1 }))
        else if (url !== "/hang") reply(response, Number(url!.slice(1)) || 200, {})
      })
      const settings = JSON.stringify({ ...KEYS, baseUrl: `http://127.0.0.1:${yield* portOf(server)}` })
      const program = yield* bundled(inRepository("test/platform/programs/mixedCalls.mjs"))
      const { stderr, stdout } = yield* runNode(["--expose-gc", program, settings, "100000"])
      expect(stderr).toBe("")

      const { ended, readings } = JSON.parse(stdout)
      expect([ended.resolved + ended.rejected, ended.resolved > 70_000]).toEqual([100_000, true])
      // The last 60,000 calls may not add 50 bytes each.
      expect(readings[4].heap - readings[1].heap).toBeLessThan(3_000_000)
      for (const { listeners, sockets } of readings) {
        expect([sockets.busy, listeners]).toEqual([0, 0])
        // What is left is fetch's pool of idle connections.
        expect(sockets.open).toBeLessThan(500)
      }
    })
)
