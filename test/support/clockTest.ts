import { it } from "@effect/vitest"
import type { Effect } from "effect"
import { type ManualClock, withManualClock } from "./manualClock.js"
import { type Telemetry, withTelemetry } from "./telemetry.js"

/** A test with a scope, a manual clock, and a record of its logs and spans. */
export const clockTest = (
  name: string,
  test: (clock: ManualClock, telemetry: Telemetry) => Effect.Effect<unknown, unknown, any>
) => it.scoped(name, () => withManualClock((clock) => withTelemetry((telemetry) => test(clock, telemetry))) as any)
