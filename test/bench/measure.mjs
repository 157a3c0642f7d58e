import { Effect } from "effect"

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

export const run = (generator) => Effect.runPromise(Effect.scoped(Effect.gen(generator)))

/** Takes each measurement once a round, starting one further on each time, and drops the first round as a warm-up. */
export const interleaved = async (rounds, measurements) => {
  const names = Object.keys(measurements)
  const samples = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round <= rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length]
      const sample = await measurements[name]()
      if (round > 0) samples[name].push(sample)
    }
  }
  return samples
}

/** The median of the ratios within each round, in which the machine's drift cancels. */
export const ratio = (these, those) => median(these.map((sample, round) => sample / those[round]))

export const heapUsed = () => {
  for (let pass = 0; pass < 3; pass++) globalThis.gc()
  return process.memoryUsage().heapUsed
}

export const verdict = (met, target) => `${met ? "met" : "MISSED"}: ${target}`
export const atMost = (value, limit) => verdict(value <= limit, `at most ${limit}`)

export const table = (title, head, rows) => {
  const line = (cells) => `| ${cells.join(" | ")} |`
  console.log([`\n### ${title}\n`, line(head), line(head.map(() => "---")), ...rows.map(line)].join("\n"))
}
