/** What can happen to a pool of key sets, or to several that share a store. */
import fc from "fast-check"
import { millis, step } from "../history.js"

export const clients = ["a", "b", "c"]
/** Each client's own merchant, a second id with the keys of "a", and one with its client id and a made-up secret. */
export const ids = [...clients, "twin", "thief"]
/** Enough merchants to start a back-off. */
export const crowd = Array.from({ length: 8 }, (_, n) => `crowd ${n}`)

const process = fc.nat(2)
const id = fc.constantFrom("a", ...ids)
const client = fc.constantFrom(...clients)

const steps = fc.oneof(
  step(14, "read", { process, id }),
  step(8, "pass", { millis }),
  step(3, "crowd", { process }),
  step(3, "invalidate", { process, back: fc.nat(3) }),
  step(2, "interrupt", { back: fc.nat(3) }),
  step(2, "forget", { process, id }),
  step(4, "move", {
    id,
    client,
    secret: fc.constantFrom("right", "right", "none"),
    millis: fc.constantFrom(5000, 5600, 70_000)
  }),
  step(2, "rotate", { client, tells: fc.boolean() }),
  step(2, "enter", { id, client, secret: fc.constantFrom("right", "wrong", "none") }),
  step(5, "answer", {
    whom: fc.constantFrom("crowd", "crowd", ...clients),
    answer: fc.constantFrom("grant", "Server", "hang", "RateLimited", "Quota", "Maintenance", "defect")
  }),
  step(3, "vault", {
    whom: fc.constantFrom("all", "crowd", ...ids),
    mood: fc.constantFrom("quick", "slow", "slow", "fails", "hangs")
  }),
  step(1, "latency", { millis: fc.constantFrom(0, 30, 500, 4900) }),
  step(1, "store", { health: fc.constantFrom("up", "down", "hung", "slow", "flushed") }),
  step(1, "restart", { process })
)

export const history = fc.record({
  /** Zero is one pool with no store. */
  fleet: fc.constantFrom(0, 1, 2, 3),
  hasTimers: fc.boolean(),
  capacity: fc.constantFrom(16, 16, 2),
  concurrency: fc.constantFrom(16, 1, 4),
  lookUpConcurrency: fc.constantFrom(64, 1, 4),
  lifetime: fc.constantFrom(100_000, 3_700_000),
  seed: fc.nat(),
  steps: fc.array(steps, { maxLength: 40, size: "max" })
})

export type History = typeof history extends fc.Arbitrary<infer A> ? A : never
export type Step = History["steps"][number]
