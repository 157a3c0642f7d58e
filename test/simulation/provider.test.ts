import { expect, it } from "@effect/vitest"
import fc from "fast-check"
import { history } from "./history.js"
import { World } from "./world.js"

const numRuns = Number(process.env.HISTORIES ?? 300)
const seed = Number(process.env.SEED ?? 1)
/** So many of the seed's histories are passed over, so that a long run can be split between processes. */
const path = process.env.SKIP ?? "0"

// A failure prints its seed, the shrunk history, and the number of the guarantee that broke.
it(`${numRuns} histories from seed ${seed} keep the guarantees`, { timeout: 60_000 + 200 * numRuns }, async () => {
  let [tokens, backoffs] = [0, 0]
  const property = fc.asyncProperty(history, async (events) => {
    const world = new World(events)
    await world.play()
    tokens += world.issued
    backoffs += world.oracle.processes.reduce((sum, { outages }) => sum + outages.begun, 0)
  })
  await fc.assert(property, { numRuns, seed, path })
  expect(tokens).toBeGreaterThan(numRuns)
  expect(backoffs).toBeGreaterThan(numRuns / 30)
})
