import { buildRelease } from "../support/release.mjs"
import { measure } from "./lifecycle.mjs"
import { atMost, interleaved, median, ratio, table } from "./measure.mjs"

const MERCHANTS = 20_000
const first = await import(`${buildRelease("99a0af3")}/core/index.js`)
const samples = await interleaved(7, { current: measure(MERCHANTS), first: measure(MERCHANTS, first) })

table(
  "Processor time beside the first release, at 20,000 merchants",
  ["", "Now", "First release", "Ratio", "Target"],
  Object.entries({ first: "A first fetch, µs", renewal: "A renewal, µs" }).map(([key, label]) => {
    const [now, then] = [samples.current, samples.first].map((rounds) => rounds.map((round) => round[key]))
    return [
      label,
      median(now).toFixed(0),
      median(then).toFixed(0),
      ratio(now, then).toFixed(2),
      atMost(ratio(now, then), 1)
    ]
  })
)
