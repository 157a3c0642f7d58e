/** Drops a connection to Redis that has gone silent, so that the client can find its replacement. */
import type { Redis } from "ioredis"

/** The silence is counted in steps, so that a stall of this process, in which no reply is read, counts as one step. */
const STEP_MILLIS = 500
const SILENT_STEPS = 10

/**
 * Watches each attempt to connect, and returns a function that watches a command.
 *
 * The time limits of ioredis are not used, because they blame the server when this process stalls. Its `socketTimeout`
 * also drops idle connections in 5.4.1, and delays the exit in all of version 5.
 */
export const watchdog = (redis: Redis): (<A>(command: Promise<A>) => Promise<A>) => {
  let waiting = 0
  let silentSteps = 0
  let timer: NodeJS.Timeout | undefined

  const isWaiting = (): boolean => waiting > 0 || redis.status === "connecting"

  const step = (): void => {
    silentSteps++
    if (silentSteps < SILENT_STEPS) return
    silentSteps = 0
    // The socket is destroyed and not disconnected, so that a client that has been closed stays closed.
    redis.stream?.destroy()
  }

  const startOrStop = (): void => {
    if (isWaiting()) {
      timer ??= setInterval(step, STEP_MILLIS).unref()
      return
    }
    clearInterval(timer)
    timer = undefined
    silentSteps = 0
  }

  for (const state of ["connecting", "connect", "close", "end"]) redis.on(state, startOrStop)
  startOrStop()

  return (command) => {
    waiting++
    startOrStop()
    return command.finally(() => {
      waiting--
      silentSteps = 0
      startOrStop()
    })
  }
}
