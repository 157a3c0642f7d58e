import { Effect } from "effect"
import { KEYS } from "./gateway.js"
import { inRepository } from "./process.js"
import { bundled } from "./program.js"

/** The arguments with which Node runs one scenario of hosts/caller.mjs. */
export const argumentsFor = (kind: string, scenario: string, baseUrl: string) =>
  Effect.map(bundled(inRepository("test/hosts/caller.mjs")), (program) => [
    program,
    kind,
    scenario,
    JSON.stringify({ ...KEYS, baseUrl })
  ])
