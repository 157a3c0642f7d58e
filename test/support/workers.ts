/** Processes that run test/redis/worker.mjs against the simulator. */
import { Simulator } from "@effect-mobilepay/testing"
import { it } from "@effect/vitest"
import { Effect, Redacted } from "effect"
import { inRepository, inWrittenSource, startNode } from "./process.js"
import { bundled } from "./program.js"
import { encryptionKey } from "./redis.js"
import { DK } from "./source.js"

/** The worker as it is written, which runs on the Effect 3 build. */
export const ON_EFFECT_3 = inWrittenSource("test/redis/worker.mjs")

export const startWorker = (
  variables: Record<string, string>,
  program = bundled(inRepository("test/redis/worker.mjs"))
) =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const process = yield* startNode([yield* program], {
      ...simulator.variables,
      MOBILEPAY_TOKEN_ENCRYPTION_KEY: Redacted.value(encryptionKey),
      ...variables
    })
    yield* process.printed(/ready/)
    let commands = 0
    const ask =
      (command: string) =>
      (vat = DK) =>
        Effect.suspend(() => {
          process.child.stdin.write(`${++commands} ${command} ${vat}\n`)
          return process.printed(new RegExp(`answer ${commands} (.*)\n`))
        }).pipe(
          Effect.map(
            ([, json]) =>
              JSON.parse(json) as { value: string; issuedAt: number; askedAt: number; took: number; lookUps: number }
          )
        )
    return {
      ...process,
      read: ask("read"),
      refuse: ask("refuse"),
      fail: ask("fail"),
      callAll: ask("callAll"),
      pay: ask("pay"),
      warnings: () => process.output.stdout.match(/level=WARN/g)?.length ?? 0
    }
  })

export type Worker = Effect.Effect.Success<ReturnType<typeof startWorker>>

export const startFleet = (size: number, variables: Record<string, string>) =>
  Effect.replicateEffect(startWorker(variables), size, { concurrency: 2 })
export const each = <A, E>(fleet: Array<Worker>, ask: (worker: Worker) => Effect.Effect<A, E>) =>
  Effect.forEach(fleet, ask, { concurrency: "unbounded" })

/** The keys that a worker's vault gives. */
export const addKeySets = (count: number) =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    for (let id = 100_000; id < 100_000 + count; id++) {
      yield* simulator.addKeySet({
        clientId: `client-${id}`,
        clientSecret: Redacted.make(`secret-${id}`),
        subscriptionKey: Redacted.make(`key-${id}`),
        merchantSerialNumber: id
      })
    }
    return simulator
  })

export const fleetTest = <E>(name: string, test: () => Effect.Effect<unknown, E, any>) =>
  it.scopedLive(name, () => Effect.provide(test(), Simulator.layerServer()))
