/** A plain script ends by itself once its calls have, whether or not it calls `close`. */
import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { KEYS, startGateway } from "../support/gateway.js"
import { deadUrl, reply } from "../support/http.js"
import { inRepository, runNode } from "../support/process.js"
import { bundled } from "../support/program.js"
import { hasRedis, startRedis } from "../support/redis.js"

const runScript = (kind: string, variables: Record<string, string> = {}) =>
  Effect.gen(function* () {
    const statuses = [503, 401]
    const { url } = yield* startGateway((_, response) =>
      reply(response, statuses.shift() ?? 200, {}, { "retry-after": 1 })
    )
    const program = yield* bundled(inRepository("test/hosts/script.mjs"))
    const settings = JSON.stringify({ ...KEYS, baseUrl: url })
    return yield* Effect.timeout(runNode([program, kind, settings], variables), "30 seconds")
  })

const finished = { code: 0, stdout: "200\nno answer\n" }

it.scopedLive.each(["make", "keySets"])(
  "a script on %s lives through a retry and a wait for a token, and then ends",
  (kind) => Effect.map(runScript(kind), (ended) => expect(ended).toMatchObject(finished))
)

it.scopedLive.runIf(hasRedis)("a script that shares its token through Redis ends", () =>
  Effect.gen(function* () {
    const redis = yield* startRedis()
    expect(yield* runScript("make", { REDIS_URL: redis.url })).toMatchObject(finished)
  })
)

it.scopedLive("a script whose Redis is down ends", () =>
  Effect.gen(function* () {
    const REDIS_URL = (yield* deadUrl).replace("http", "redis")
    expect(yield* runScript("make", { REDIS_URL })).toMatchObject(finished)
  })
)
