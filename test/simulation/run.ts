import { it } from "@effect/vitest"
import fc from "fast-check"

const histories = Number(process.env.HISTORIES ?? 300)
const seed = Number(process.env.SEED ?? 1)
/** So many of the seed's histories are passed over, so that a long run can be split between processes. */
const path = process.env.SKIP ?? "0"

/**
 * A failure prints its seed, the shrunk history, and the number of the guarantee that broke. `conclude` checks that the
 * histories reached what they are for. A kind whose histories are long plays only a `share` of them.
 */
export const simulate = <History>(
  what: string,
  history: fc.Arbitrary<History>,
  play: (history: History) => Promise<void>,
  conclude: (histories: number) => void,
  share = 1
) => {
  const numRuns = Math.ceil(share * histories)
  it(
    `${numRuns} histories of ${what} from seed ${seed} keep the guarantees`,
    { timeout: 60_000 + 200 * histories },
    async () => {
      await fc.assert(fc.asyncProperty(history, play), { numRuns, seed, path })
      conclude(numRuns)
    }
  )
}
