/** This test loads a core fully and works on the real clock, so it runs with no other test beside it. */
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { argumentsFor } from "../support/caller.js"
import { startGateway } from "../support/gateway.js"
import { reply } from "../support/http.js"
import { runNode } from "../support/process.js"

describe.each(["plain", "Effect"])("with the %s client", (kind) => {
  it.scopedLive("a process with a 512 MB heap survives 400 calls a second to a vendor that answers 20", () =>
    Effect.gen(function* () {
      const waiting: Array<any> = []
      const { url } = yield* startGateway((_, response) => waiting.push(response))
      const answerOne = () => {
        while (waiting[0]?.destroyed) waiting.shift()
        if (waiting.length > 0) reply(waiting.shift(), 200, {})
      }
      const timer = setInterval(answerOne, 50)
      yield* Effect.addFinalizer(() => Effect.sync(() => clearInterval(timer)))
      const { code, stdout } = yield* runNode([
        "--max-old-space-size=512",
        ...(yield* argumentsFor(kind, "overload", url))
      ])
      expect([code, stdout]).toEqual([0, "recovered\n"])
    })
  )
})
