import { it } from "@effect/vitest"
import { playSeeds } from "./trueResults.js"

it.live.each([1, 501, 1001, 1501])("every result is true, for 500 seeds from %d", (first) => playSeeds(first, 500))
