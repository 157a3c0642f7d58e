import { expect } from "@effect/vitest"
import { history } from "./keySets/history.js"
import { World } from "./keySets/world.js"
import { simulate } from "./run.js"

const seen = { tokens: 0, backoffs: 0, pauses: 0, changesWithStore: 0, changesWithout: 0 }

simulate(
  "key sets",
  history,
  async (events) => {
    const world = new World(events)
    await world.play()
    seen[events.fleet > 0 ? "changesWithStore" : "changesWithout"] += world.oracle.changesChecked
    seen.tokens += world.issued
    seen.backoffs += world.lines.filter((line) => line.includes("failing for all merchants")).length
    seen.pauses += world.lines.filter((line) => line.includes("are paused")).length
  },
  (histories) => {
    expect(seen.tokens).toBeGreaterThan(histories)
    expect(Math.min(seen.backoffs, seen.pauses, seen.changesWithStore, seen.changesWithout)).toBeGreaterThan(
      histories / 30
    )
  }
)
