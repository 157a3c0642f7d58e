import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Scheduler from "effect/Scheduler"

const inMicrotasks = new Scheduler.MixedScheduler("async", (task) => {
  let isCancelled = false
  void Promise.resolve().then(() => isCancelled || task())
  return () => {
    isCancelled = true
  }
})

export const plainRuntime: Effect.Effect<Context.Context<never>> = Effect.provideService(
  Effect.context<never>(),
  Scheduler.Scheduler,
  inMicrotasks
)

const withoutTimers = <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> =>
  Effect.provideService(effect, Scheduler.Scheduler, inMicrotasks)
