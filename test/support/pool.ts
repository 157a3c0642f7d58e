import { TokenError, TokenPool } from "@effect-mobilepay/core"
import { Context, Effect, Option } from "effect"
import { clockTest } from "./clockTest.js"
import { callOn } from "./crowd.js"
import type { ManualClock } from "./manualClock.js"
import { FakeSource, valueOf } from "./source.js"
import { type Telemetry, withMetrics } from "./telemetry.js"

export const sealed = new TokenError.Network({ reason: "SecretUnavailable" })
const Vault = Context.GenericTag<{ version: (id: string) => Effect.Effect<number | undefined, any> }>("Vault")
export const ids = (count: number, prefix = "shop") => Array.from({ length: count }, (_, n) => `${prefix} ${n}`)

/** A merchant's keys are a version number. Its tokens read `<id> v<version>#<n>`. */
const makeWorld = (clock: ManualClock, telemetry: Telemetry, metric: (name: string, outcome?: string) => number) => {
  const source = new FakeSource()
  const vault = {
    asked: [] as Array<string>,
    version: (_id: string): Effect.Effect<number | undefined, any> => Effect.succeed(1)
  }
  const lookUp = (id: string) =>
    Effect.map(
      Effect.flatMap(Vault, ({ version }) => (vault.asked.push(id), version(id))),
      (details) =>
        Option.map(Option.fromNullable(details), (version) => ({
          details: version,
          source: { id: `${id} v${version}`, request: source.service.requestFor!(`${id} v${version}` as any) as any }
        }))
    )
  const start = (options: Partial<TokenPool.Options<number, any>> = {}) =>
    Effect.map(Effect.provideService(TokenPool.make({ name: "pool", lookUp, ...options }), Vault, vault), (pool) => {
      const read = (id: string) =>
        Effect.map(pool.get(id), Option.match({ onNone: () => "unknown", onSome: ({ token }) => valueOf(token) }))
      return { pool, read, call: (id: string) => Effect.zipLeft(callOn(clock, read(id)), clock.pass(0)) }
    })
  return { clock, lines: telemetry.lines, metric, source, start, telemetry, vault }
}

/** A test of pools, on a manual clock. */
export const poolTest = (name: string, test: (world: ReturnType<typeof makeWorld>) => Generator<any, void, any>) =>
  clockTest(name, (clock, telemetry) =>
    withMetrics((metric) => Effect.gen(() => test(makeWorld(clock, telemetry, metric))))
  )
