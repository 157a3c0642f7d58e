import { Simulator } from "@effect-mobilepay/testing"
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { buildSync } from "esbuild"
import { Miniflare } from "miniflare"
import { inRepository } from "../support/process.js"

/** Runs the Worker on workerd, with the loopback simulator's variables. */
const startWorker = (path: string) =>
  Effect.gen(function* () {
    const { variables } = yield* Simulator.Simulator
    const bundle = buildSync({ entryPoints: [inRepository(path)], bundle: true, format: "esm", write: false })
    const output: Array<string> = []
    const worker = yield* Effect.acquireRelease(
      Effect.sync(
        () =>
          new Miniflare({
            modules: [{ type: "ESModule", path: "worker.mjs", contents: bundle.outputFiles[0].text }],
            compatibilityDate: "2026-04-01",
            bindings: variables,
            host: "127.0.0.1",
            cf: false,
            telemetry: { enabled: false },
            handleRuntimeStdio: (...streams) =>
              streams.forEach((stream) => stream.on("data", (_) => output.push(String(_))))
          })
      ),
      (miniflare) => Effect.promise(() => miniflare.dispose())
    )
    const url = yield* Effect.promise(() => worker.ready)
    return {
      get: (route = "/") => Effect.promise(async () => (await fetch(new URL(route, url))).text()),
      output
    }
  })

describe("on workerd", () => {
  it.scopedLive("the sample serves 20 cold requests with one token, renews it, and replaces a revoked one", () =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const worker = yield* startWorker("docs/examples/worker.ts")
      const burst = (requests: number) =>
        Effect.gen(function* () {
          const answers = yield* Effect.replicateEffect(worker.get(), 20, { concurrency: 20 })
          expect(answers).toEqual(Array(20).fill(expect.stringContaining("redirectUrl")))
          expect(yield* simulator.tokenRequests).toHaveLength(requests)
        })
      yield* Effect.all([burst(1), burst(1), simulator.revokeAll, burst(2)])
      // Only the third token is short-lived, so a slow burst does not outlast its own token.
      yield* Effect.all([simulator.revokeAll, simulator.setLifetime("4 seconds"), worker.get()])
      yield* Effect.all([simulator.setLifetime("1 hour"), Effect.sleep("4 seconds"), burst(4)])
      expect(worker.output.join("")).toBe("")
    }).pipe(Effect.provide(Simulator.layerServer({ latency: 100 })))
  )

  it.scopedLive.each([0, 3000])(
    "a long-lived provider is not stuck %d ms after a request died with its owner",
    (later) =>
      Effect.gen(function* () {
        yield* (yield* Simulator.Simulator).inject({ status: "hang", times: 1 })
        const worker = yield* startWorker("test/hosts/longLived.mjs")
        expect(yield* worker.get("/leave")).toBe("left")
        yield* Effect.sleep(later)
        expect(yield* Effect.replicateEffect(worker.get(), 3, { concurrency: 3 })).toEqual(Array(3).fill("token"))
      }).pipe(Effect.provide(Simulator.layerServer()))
  )
})
