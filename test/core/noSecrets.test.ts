/** Guarantee 10: no secret is shown. */
import { inspect } from "node:util"
import { describe, expect, it } from "@effect/vitest"
import { Effect, TestClock } from "effect"
import { DK, start } from "../support/source.js"
import { renderings, withTelemetry } from "../support/telemetry.js"

describe("guarantee 10: no secret is shown", () => {
  it.scoped("neither a token nor a defect's content is in the provider, a log or a span", () =>
    withTelemetry((telemetry) =>
      Effect.gen(function* () {
        const { provider, source } = yield* start()
        const token = yield* provider.tokenFor(DK)
        source.before = () => Effect.die(new Error("MARKED"))
        yield* TestClock.adjust("851 seconds")
        expect(telemetry.warnings()[0].message).toContain("defect")
        expect(renderings([token, provider, telemetry.logs, telemetry.spans])).not.toMatch(/MARKED|DK12345678#/)
      })
    )
  )
})

it.scoped("a token prints its dates and merchant, and not its value", () =>
  Effect.gen(function* () {
    const token = yield* (yield* start()).provider.tokenFor(DK)
    expect(inspect(token)).toMatch(/value: <redacted>.*1970-01-01T00:16:40.*DK12345678/s)
  })
)
