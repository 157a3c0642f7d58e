/** Recovery under load, as an app meets it: through retrySafely, with a vault and a vendor that take their time. */
import { Gateway } from "@effect-mobilepay/platform"
import { expect } from "@effect/vitest"
import { Cause, Effect, Exit, Scope } from "effect"
import { shops, shopsTest, trouble } from "../support/shops.js"

for (const [what, rate, isShared] of [
  ["vault", 50, false],
  ["vault", 100, true],
  ["vendor", 50, false]
] as const) {
  shopsTest(
    `${rate} calls a second for cold merchants succeed again after the ${what} has hung for 40 s`,
    function* (world) {
      const { keySets } = yield* world.start({}, isShared ? world.store : undefined)
      const takes = (millis: number, mayHang: boolean) => () =>
        mayHang && world.clock.elapsed < 40_000 ? Effect.never : Effect.sleep(millis)
      world.vault.before = takes(300, what === "vault")
      world.vendor.before = takes(50, what === "vendor")

      const late: Array<true | string> = []
      for (let second = 0; second < 95; second++) {
        for (const id of shops(rate, `at-${second}`)) {
          const call = Effect.exit(Gateway.retrySafely(keySets.forMerchant(id)).get("/"))
          yield* Effect.forkScoped(
            Effect.map(
              call,
              (exit) => second >= 85 && late.push(Exit.isSuccess(exit) || String(Cause.squash(exit.cause)))
            )
          )
        }
        yield* world.clock.pass(1000)
      }
      yield* world.clock.pass(1000)
      expect(new Set(late)).toEqual(new Set([true]))
      expect(late).toHaveLength(10 * rate)
    }
  )
}

shopsTest("a keysFor that hangs in acquireRelease runs only so often at once, and the layer closes", function* (world) {
  let running = 0
  const hang = Effect.suspend(() => (running++, Effect.never))
  const keysFor = () => Effect.acquireRelease(hang, () => Effect.void)
  const scope = yield* Scope.make()
  const { call } = yield* Scope.extend(world.start({ keysFor, lookUpConcurrency: 8 }), scope)
  yield* Effect.zipRight(Effect.forEach(shops(80), call), world.clock.pass("1 minute"))
  expect(running).toBe(8)
  const closing = yield* Effect.fork(Scope.close(scope, Exit.void))
  yield* world.clock.pass(5000)
  expect(closing.unsafePoll()).toMatchObject({ _tag: "Success" })
})

shopsTest(
  "when the vendor is back for 20,000 merchants that have lost their tokens, calls stop failing",
  function* (world) {
    const { keySets } = yield* world.start()
    const [ids, rate, backAt] = [shops(20_000), 200, 100]
    const failedAt: Array<number> = []
    let running = 0
    let mostRunning = 0
    // Sixteen places bear 228 requests a second, and twelve only 171.
    world.vendor.before = (clientId) =>
      Effect.gen(function* () {
        const isBack = world.clock.elapsed >= backAt * 1000
        running++
        if (isBack) mostRunning = Math.max(mostRunning, running)
        yield* Effect.sleep(70)
        running--
        return isBack ? undefined : trouble(503, clientId)
      })

    for (let second = 0; second < backAt + 80; second++) {
      for (let n = 0; n < rate; n++) {
        const call = Gateway.retrySafely(keySets.forMerchant(ids[(second * rate + n) % ids.length])).get("/")
        yield* Effect.forkScoped(Effect.catchAll(call, () => Effect.sync(() => failedAt.push(second))))
      }
      yield* world.clock.pass(1000)
    }
    yield* world.clock.pass(40_000)
    expect([failedAt.length > 15_000, failedAt.filter((second) => second >= backAt), mostRunning]).toEqual([
      true,
      [],
      16
    ])
  }
)
