import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { inRepository, runNode } from "../support/process.js"
import { bundled } from "../support/program.js"

it.live("30,000 merchants with their own keys get 503, and the process lives on a heap of 128 MB", () =>
  Effect.gen(function* () {
    const program = yield* bundled(inRepository("test/bench/outage.mjs"))
    const ended = yield* runNode(["--expose-gc", "--max-old-space-size=128", program, "503 with a web page"])
    expect(ended).toMatchObject({ code: 0, stderr: "", stdout: expect.stringMatching(/^\d+\n$/) })
  })
)
