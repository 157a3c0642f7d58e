import { it } from "@effect/vitest"
import { Effect, TestContext } from "effect"
import fc from "fast-check"

/** A seeded property test. An Effect that a run gives has a scope and a test clock of its own. */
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
      if (Effect.isEffect(result))
        await Effect.runPromise(Effect.provide(Effect.scoped(result as any), TestContext.TestContext) as any)
    }
    return fc.assert(fc.asyncProperty(values, run), options)
  })
