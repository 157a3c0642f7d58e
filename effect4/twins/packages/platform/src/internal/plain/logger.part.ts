import type * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as References from "effect/References"

export const loggingTo = (logger: PlainLogger): Layer.Layer<never> =>
  Logger.layer([
    Logger.make(({ fiber, logLevel, message }) =>
      write(logger, logLevel === "Info", message, Object.entries(fiber.getRef(References.CurrentLogAnnotations)))
    )
  ])
