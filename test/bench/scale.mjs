import { monitorEventLoopDelay } from "node:perf_hooks"
import { setTimeout } from "node:timers/promises"
import { Redacted } from "effect"
import { instantVendor } from "./contestants.mjs"
import { measure } from "./lifecycle.mjs"
import { atMost, heapUsed, interleaved, median, ratio, table } from "./measure.mjs"

/** The longest stall with no provider: a loop replaces each wrapped token, and yields as often as the provider does. */
const bareWave = (merchants, wrap) => async () => {
  heapUsed()
  const held = []
  for (let n = 0; n < merchants; n++) held[n] = wrap(await instantVendor())
  await setTimeout(100)
  const delays = monitorEventLoopDelay({ resolution: 1 })
  delays.enable()
  for (let n = 0; n < merchants; n++) {
    if (n % 16 === 0) await setTimeout(0)
    held[n] = wrap(await instantVendor())
  }
  delays.disable()
  return Math.round(delays.max / 1e6)
}

const { large, plain, redacted, small } = await interleaved(3, {
  small: measure(10_000),
  large: measure(100_000),
  redacted: bareWave(100_000, Redacted.make),
  plain: bareWave(100_000, (token) => ({ token }))
})
const both = (key) => [small, large].map((samples) => samples.map((sample) => sample[key]))
const worst = (key) => both(key).map((samples) => Math.round(Math.max(...samples)))

table(
  "From 10,000 to 100,000 merchants",
  ["", "10,000", "100,000", "Ratio", "Target"],
  [
    ...Object.entries({
      first: "A first fetch, µs",
      renewal: "A renewal, µs",
      eviction: "A fetch that evicts, µs"
    }).map(([key, label]) => {
      const [few, many] = both(key)
      return [
        label,
        median(few).toFixed(0),
        median(many).toFixed(0),
        ratio(many, few).toFixed(2),
        atMost(ratio(many, few), 2)
      ]
    }),
    ["Event-loop delay in a renewal wave, 99th percentile, ms", ...worst("usual"), "", ""],
    [
      "Event-loop delay in a renewal wave, longest, ms",
      ...worst("longest"),
      "",
      atMost(Math.max(...worst("longest")), 50)
    ],
    ["The same with no provider, for Redacted values, ms", "", Math.max(...redacted), "", ""],
    ["The same with no provider, for plain objects, ms", "", Math.max(...plain), "", ""]
  ]
)
