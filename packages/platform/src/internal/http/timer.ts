/** `setTimeout` fires at once when it is given a longer time than this. */
export const LONGEST_TIMER = 2 ** 31 - 1

/**
 * Calls `fire` after this many milliseconds, and returns a function that cancels it. A delay of more than 24 days never
 * ends.
 */
export const startTimer = (millis: number, fire: () => void): (() => void) => {
  const timer = millis > LONGEST_TIMER ? undefined : setTimeout(fire, millis)
  return () => clearTimeout(timer)
}

/**
 * Calls `expire` when the time is up, unless `extend` grants the same time again. It returns a function that cancels
 * the limit.
 */
export const startLimit = (millis: number, extend: () => boolean, expire: () => void): (() => void) => {
  const onTimeUp = (): void => {
    if (extend()) stop = startTimer(millis, onTimeUp)
    else expire()
  }
  let stop = startTimer(millis, onTimeUp)
  return () => stop()
}

/**
 * Waits for the promise to settle, but no longer than `millis`. It resolves with whether the promise settled in time.
 */
export const settlesWithin = (millis: number, promise: Promise<unknown>): Promise<boolean> =>
  new Promise((resolve) => {
    const stopTimer = startTimer(millis, () => resolve(false))
    const settled = (): void => {
      stopTimer()
      resolve(true)
    }
    promise.then(settled, settled)
  })
