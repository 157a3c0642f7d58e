import * as Effect from "effect/Effect"

/**
 * Works like `Effect.callback`, but resumes the fiber in a microtask. Effect would resume it inside the call to
 * `resume`, in the middle of the engine's current step. A result that is available at once causes no delay.
 */
export const callback = <A, E = never>(
  register: (resume: (effect: Effect.Effect<A, E>) => void) => void | Effect.Effect<void>
): Effect.Effect<A, E> =>
  Effect.callback((resume) => {
    let isWaiting = false
    const cancel = register((effect) => {
      if (isWaiting) void Promise.resolve(effect).then(resume)
      else resume(effect)
    })
    isWaiting = true
    return cancel
  })
