import * as Effect from "effect/Effect"
import * as Scheduler from "effect/Scheduler"

const inMicrotasks = new Scheduler.MixedScheduler("async", (task) => {
  let isCancelled = false
  void Promise.resolve().then(() => isCancelled || task())
  return () => {
    isCancelled = true
  }
})

export const withoutTimers = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.provideService(effect, Scheduler.Scheduler, inMicrotasks)
