import * as Effect from "effect/Effect"

/**
 * `Effect.callback`, but the fiber goes on in a microtask. Effect would run it inside the call to `resume`, in the middle
 * of whatever the engine was doing. An answer that is given at once still costs no wait.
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
