/** What a call does to its process, and what the runtime does to a call. */
import { execFile } from "node:child_process"
import { promisify } from "node:util"
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { build } from "esbuild"
import { argumentsFor } from "../support/caller.js"
import { ok, startGateway } from "../support/gateway.js"
import { reply } from "../support/http.js"
import { inRepository, runNode } from "../support/process.js"
import { savedProgram } from "../support/program.js"

/** Deno does not find the dependencies of a package that pnpm has linked, so its program holds them all. */
const wholeProgram = Effect.promise(async () => {
  const entryPoints = [inRepository("test/hosts/caller.mjs")]
  const { outputFiles } = await build({ entryPoints, bundle: true, format: "esm", tsconfigRaw: {}, write: false })
  return savedProgram("caller-for-deno.mjs", outputFiles[0].text)
})

describe.each(["plain", "Effect"])("with the %s client", (kind) => {
  it.scopedLive("a call with no time limit keeps its script alive", () =>
    Effect.gen(function* () {
      const { url } = yield* startGateway(ok)
      expect(yield* runNode(yield* argumentsFor(kind, "patient", url))).toMatchObject({ code: 0, stdout: "late\n" })
    })
  )

  it.scopedLive("Deno sends a write with no key once, although its connection breaks", () =>
    Effect.gen(function* () {
      const { calls, url } = yield* startGateway(({ method }, response) =>
        method === "POST" ? response.destroy() : reply(response, 200)
      )
      const deno = [
        "-y",
        "--package=deno",
        "deno",
        "run",
        "--no-config",
        "--allow-net=127.0.0.1",
        "--allow-env",
        "--allow-read"
      ]
      const [, ...rest] = yield* argumentsFor(kind, "reused", url)
      const args = [...deno, yield* wholeProgram, ...rest]
      const { stdout } = yield* Effect.promise(() => promisify(execFile)("npx", args))
      expect([stdout, calls.map(({ method }) => method)]).toEqual(["unknown: true\n", ["GET", "POST"]])
    })
  )
})
