import { it } from "@effect/vitest"
import { Effect } from "effect"
import fc from "fast-check"
import { withManualClock } from "./manualClock.js"

const inScopeAtTimeZero = (effect: Effect.Effect<unknown, unknown, any>) =>
  withManualClock((clock) => {
    clock.wall = 0
    return Effect.scoped(effect)
  }) as Effect.Effect<unknown>

/** A seeded property test. An Effect that a run gives has a scope of its own, and a clock that stands still at 0. */
export const property = <const A extends ReadonlyArray<unknown> | Record<string, unknown>>(
  name: string,
  arbitraries: { [K in keyof A]: fc.Arbitrary<A[K]> },
  test: (values: A) => unknown,
  options: { numRuns: number; seed: number }
) =>
  it(name, () => {
    const values: fc.Arbitrary<any> = Array.isArray(arbitraries) ? fc.tuple(...arbitraries) : fc.record(arbitraries)
    const run = async (drawn: A) => {
      const result: any = test(drawn)
      if (Effect.isEffect(result)) await Effect.runPromise(inScopeAtTimeZero(result))
    }
    return fc.assert(fc.asyncProperty(values, run), options)
  })
