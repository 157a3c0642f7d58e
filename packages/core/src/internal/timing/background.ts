import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as FiberRef from "effect/FiberRef"
import * as Runtime from "effect/Runtime"
import type * as Scope from "effect/Scope"
import * as Tracer from "effect/Tracer"

/**
 * Runs work that belongs to no caller. The work gets the services that the layer was built with, and stops when the
 * scope closes.
 */
export interface Background {
  /**
   * Starts the work at once, and returns a function that interrupts it. `done` receives the result, perhaps before this
   * returns. On a caller's stack, call this through `detached`.
   */
  readonly start: <A, E>(work: Effect.Effect<A, E>, done?: (exit: Exit.Exit<A, E>) => void) => () => void
}

/**
 * Removes everything that describes a single request from the runtime. A layer may be built on the fiber of its first
 * request, as under `LayerMap`.
 */
const withoutRequest = (runtime: Runtime.Runtime<never>): Runtime.Runtime<never> =>
  runtime.pipe(
    Runtime.deleteFiberRef(FiberRef.currentLogAnnotations),
    Runtime.deleteFiberRef(FiberRef.currentLogSpan),
    Runtime.deleteFiberRef(FiberRef.currentMetricLabels),
    Runtime.deleteFiberRef(FiberRef.currentTracerSpanAnnotations),
    Runtime.deleteFiberRef(FiberRef.currentTracerSpanLinks),
    Runtime.updateContext(Context.omit(Tracer.ParentSpan))
  )

/**
 * Creates the runner. When its scope closes, it waits up to `patience` milliseconds for work that cannot be
 * interrupted.
 */
export const makeBackground = (patience: number): Effect.Effect<Background, never, Scope.Scope> =>
  Effect.gen(function* () {
    const runtime = withoutRequest(yield* Effect.runtime<never>())
    const running = new Set<Fiber.RuntimeFiber<unknown, unknown>>()
    let isClosed = false
    yield* Effect.addFinalizer(() =>
      Effect.suspend(() => {
        isClosed = true
        const fibers = [...running]
        for (const fiber of fibers) fiber.unsafeInterruptAsFork(fiber.id())
        return Effect.timeoutOption(Effect.interruptible(Fiber.awaitAll(fibers)), patience)
      })
    )

    return {
      start: (work, done) => {
        if (isClosed) return () => {}
        // The result is captured here, because Effect would log a failed fiber with its cause, which may hold a secret.
        const fiber = Runtime.runFork(runtime, Effect.interruptible(Effect.exit(work)))
        running.add(fiber)
        fiber.addObserver((exit) => {
          running.delete(fiber)
          if (!isClosed) done?.(Exit.isSuccess(exit) ? exit.value : Exit.failCause(exit.cause))
        })
        return () => fiber.unsafeInterruptAsFork(fiber.id())
      }
    }
  })
