/** What can happen to a provider, or to several that share a store. */
import fc from "fast-check"

export const keys = ["DK00000001", "DK00000002", "FI00000003", "FI00000004", "unbound"]

/** Enough merchants to start a back-off. */
export const crowd = Array.from({ length: 12 }, (_, n) => `DK1000${String(n).padStart(4, "0")}`)

export const step = <Type extends string, Fields extends object>(
  weight: number,
  type: Type,
  fields: { [K in keyof Fields]: fc.Arbitrary<Fields[K]> }
) => ({
  weight,
  arbitrary: fc.record(fields).map((values) => ({ type, ...values }))
})

const process = fc.nat(2)
const key = fc.constantFrom(keys[0], ...keys)
export const millis = fc.oneof(
  fc.nat(1200),
  fc.nat(12_000),
  fc.nat(130_000),
  fc.constantFrom(1000, 10_000, 90_000, 3_670_000)
)

const answers = [
  "grant",
  "Unauthorized",
  "InvalidVat",
  "Transport",
  "Server",
  "BadResponse",
  "SecretUnavailable"
] as const
const trouble = ["RateLimited", "Maintenance", "hang", "defect", "interrupt"] as const

const ordinary = [
  step(12, "read", { process, key }),
  step(8, "pass", { millis }),
  step(3, "invalidate", { process, back: fc.nat(3) }),
  step(2, "interrupt", { back: fc.nat(3) }),
  step(1, "latency", { millis: fc.constantFrom(0, 30, 500) }),
  step(1, "restart", { process })
]

const hostile = [
  step(5, "answer", {
    key: fc.option(key, { freq: 2 }),
    answer: fc.constantFrom("grant", "grant", ...answers, ...trouble)
  }),
  step(3, "crowd", { process, from: fc.nat(3), size: fc.constantFrom(6, 12) }),
  step(1, "latency", { millis: fc.constantFrom(1900, 4900) }),
  step(1, "lifetime", { millis: fc.constantFrom(2000, 100_000, 3_700_000) }),
  step(3, "clock", { jump: fc.constantFrom("freeze", "suspend", "back", "forward"), millis }),
  step(2, "store", { health: fc.constantFrom("up", "down", "hung", "slow", "flushed") }),
  step(1, "close", { process })
]

const steps = (choices: typeof ordinary | Array<(typeof ordinary | typeof hostile)[number]>) =>
  fc.array(fc.oneof(...choices), { maxLength: 50, size: "max" })

export const history = fc.record({
  /** Zero is one provider with no store. */
  fleet: fc.constantFrom(0, 0, 1, 2, 3),
  hasTimers: fc.boolean(),
  capacity: fc.constantFrom(16, 4, 1, 2),
  concurrency: fc.constantFrom(16, 1, 2),
  idleTimeout: fc.constantFrom(7_200_000, 150_000),
  refresh: fc.constantFrom("default", "default", "spaced", "once"),
  lifetime: fc.constantFrom(100_000, 3_700_000),
  seed: fc.nat(),
  steps: fc.oneof(steps(ordinary), { weight: 4, arbitrary: steps([...ordinary, ...hostile]) })
})

export type History = typeof history extends fc.Arbitrary<infer A> ? A : never
export type Step = History["steps"][number]
