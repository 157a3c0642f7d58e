/** Hands Effect's log to a logger such as `console` or pino. */
import * as HashMap from "effect/HashMap"
import type * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"

export interface PlainLogger {
  warn(line: string): unknown
  info(line: string): unknown
}

/** Writes one line. If the logger throws or rejects, only that line is lost. */
const write = (logger: PlainLogger, isInfo: boolean, message: unknown, notes: Iterable<[string, unknown]>): void => {
  const parts = [
    [message].flat().join(" "),
    ...Array.from(notes, ([name, value]) => `${name}=${JSON.stringify(value)}`)
  ]
  const line = parts.join(" ").replace(/[\r\n]+/g, " ")
  try {
    Promise.resolve(isInfo ? logger.info(line) : logger.warn(line)).catch(() => {})
  } catch {}
}

export const loggingTo = (logger: PlainLogger): Layer.Layer<never> =>
  Logger.replace(
    Logger.defaultLogger,
    Logger.make(({ annotations, logLevel, message }) =>
      write(logger, logLevel._tag === "Info", message, HashMap.entries(annotations))
    )
  )
