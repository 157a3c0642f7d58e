/** Runs an effect for plain code, which always gets an `Error` in place of a failure. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Runtime from "effect/Runtime"
import * as Scheduler from "effect/Scheduler"
import { LONGEST_TIMER } from "../call/timeLimit.js"
import { follow } from "./abort.js"
import { toRejection } from "./rejection.js"

const valueOrThrow = <A>(exit: Exit.Exit<A, unknown>): A => {
  if (Exit.isSuccess(exit)) return exit.value
  throw Cause.squash(exit.cause)
}

/**
 * Gives each step of a fiber a microtask of its own. Effect's scheduler may use a timer, which a test may have faked, and
 * runs several fibers in one batch, so that a call's fetch would see another caller's `AsyncLocalStorage`.
 */
const inMicrotasks = Scheduler.make(
  (task) => void Promise.resolve().then(task),
  () => false
)

/** Returns a runtime for the calls of plain code. It has the services of the current fiber. */
export const plainRuntime: Effect.Effect<Runtime.Runtime<never>> = Effect.withScheduler(
  Effect.runtime<never>(),
  inMicrotasks
)

/** Makes the effect's fibers yield without a timer, which an app's tests may have faked. */
const withoutTimers = <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> => effect

export const run = async <A>(effect: Effect.Effect<A, unknown>): Promise<A> =>
  valueOrThrow(await Effect.runPromiseExit(withoutTimers(effect)))

/** Runs an effect until the signal aborts. It then interrupts the effect, and rejects with the signal's reason. */
export const runUntil = <A, R>(
  signal: AbortSignal | null | undefined,
  runtime: Runtime.Runtime<R>,
  effect: Effect.Effect<A, unknown, R>
): Promise<A> =>
  new Promise((resolve, reject) => {
    signal?.throwIfAborted()
    // The result is captured here, because Effect would log a fiber that fails.
    const fiber = Runtime.runFork(runtime, Effect.exit(effect))
    const unfollow = follow(signal, {
      abort: (reason) => {
        reject(reason)
        fiber.unsafeInterruptAsFork(fiber.id())
      }
    })
    fiber.addObserver((ended) => {
      const exit = Exit.isSuccess(ended) ? ended.value : Exit.failCause(ended.cause)
      unfollow()
      if (Exit.isSuccess(exit)) resolve(exit.value)
      else reject(Cause.squash(exit.cause))
    })
  })

/** Does work that the caller waits for. The engine's timers do not keep the process alive, so a timer here does. */
export const forCaller = async <A>(work: () => Promise<A>): Promise<A> => {
  const origin = new Error()
  const keepAlive = setTimeout(() => {}, LONGEST_TIMER)
  try {
    return await work()
  } catch (thrown) {
    throw toRejection(thrown, origin)
  } finally {
    clearTimeout(keepAlive)
  }
}

/** Runs an effect that is quick and needs no timer. */
export const runQuickly = async <A>(effect: Effect.Effect<A, unknown>): Promise<A> => {
  const exit = await Effect.runPromiseExit(effect)
  if (Exit.isSuccess(exit)) return exit.value
  throw toRejection(Cause.squash(exit.cause))
}

/** Runs an effect that needs no waiting. */
export const runNow = <A>(effect: Effect.Effect<A, unknown>): A => {
  const exit = Effect.runSyncExit(effect)
  if (Exit.isSuccess(exit)) return exit.value
  throw toRejection(Cause.squash(exit.cause))
}
