import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { Simulator } from "@effect-mobilepay/testing"
import { expect } from "@effect/vitest"
import { Effect, Record, Redacted } from "effect"
import { inRepository, runNode } from "./process.js"
import { DK } from "./source.js"

export const bin = inRepository("packages/cli/dist/bin.js")
export const SECRET = "pa$$word$HOME#1"
export const aToken = expect.stringMatching(/^eyJ[\w.-]+\n$/)

export const run = (line: string | Array<string>, variables: Record<string, string> = {}) =>
  Effect.tap(
    runNode([bin, ...(Array.isArray(line) ? line : line.split(" ").filter(Boolean))], variables),
    ({ stderr, stdout }) => {
      expect(stderr).not.toMatch(/^\s+at /m)
      expect(stdout + stderr).not.toMatch(/pa\$\$word|simulator-key|MARKED/)
      expect(stdout + stderr).not.toContain("\u001b")
    }
  )

export const only = (names: RegExp) =>
  Effect.map(Simulator.Simulator, ({ variables }) => Record.filter(variables, (_, name) => names.test(name)))
export const withSimulator = Effect.provide(
  Simulator.layerServer({ clientSecret: Redacted.make(SECRET), merchants: [DK] })
)

export const saved = (content: string | Uint8Array) =>
  Effect.acquireRelease(
    Effect.sync(() => mkdtempSync(join(tmpdir(), "mobilepay-cli-"))),
    (folder) => Effect.sync(() => rmSync(folder, { recursive: true }))
  ).pipe(Effect.map((folder) => (writeFileSync(join(folder, "my keys.env"), content), join(folder, "my keys.env"))))
