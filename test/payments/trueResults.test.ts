import { it } from "@effect/vitest"
import { playSeeds } from "./trueResults.js"

it.live("every result is true, whatever the network does, for 30 seeds", () => playSeeds(1, 30))
