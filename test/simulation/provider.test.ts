import { expect } from "@effect/vitest"
import { history } from "./history.js"
import { simulate } from "./run.js"
import { World } from "./world.js"

let tokens = 0
let backoffs = 0
let timers = 0

simulate(
  "providers",
  history,
  async (events) => {
    const world = new World(events)
    await world.play()
    tokens += world.issued
    backoffs += world.backoffs
    timers += world.timersSet
  },
  (histories) => {
    expect(tokens).toBeGreaterThan(histories)
    expect(timers).toBeGreaterThan(histories)
    expect(backoffs).toBeGreaterThan(histories / 30)
  }
)
