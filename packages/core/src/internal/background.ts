import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as FiberRef from "effect/FiberRef"
import * as FiberSet from "effect/FiberSet"
import * as Runtime from "effect/Runtime"
import type * as Scope from "effect/Scope"
import * as Tracer from "effect/Tracer"
import { detached } from "./asyncContext.js"

/** A layer may be built on the fiber of its first request, as under `LayerMap`. These would describe that request. */
const ofOneRequest = (runtime: Runtime.Runtime<never>): Runtime.Runtime<never> =>
  runtime.pipe(
    Runtime.deleteFiberRef(FiberRef.currentLogAnnotations),
    Runtime.deleteFiberRef(FiberRef.currentLogSpan),
    Runtime.deleteFiberRef(FiberRef.currentMetricLabels),
    Runtime.deleteFiberRef(FiberRef.currentTracerSpanAnnotations),
    Runtime.deleteFiberRef(FiberRef.currentTracerSpanLinks),
    Runtime.updateContext(Context.omit(Tracer.ParentSpan))
  )

export const makeFork: Effect.Effect<
  (work: Effect.Effect<unknown>) => Fiber.RuntimeFiber<unknown>,
  never,
  Scope.Scope
> = Effect.gen(function* () {
  const fibers = yield* FiberSet.make<unknown, never>()
  const runFork = Runtime.runFork(ofOneRequest(yield* Effect.runtime<never>()))
  const leaveCaller = Effect.async<void>((resume) => detached(() => resume(Effect.void)))
  return (work) => {
    const fiber = runFork(Effect.interruptible(Effect.zipRight(leaveCaller, work)))
    FiberSet.unsafeAdd(fibers, fiber)
    return fiber
  }
})
