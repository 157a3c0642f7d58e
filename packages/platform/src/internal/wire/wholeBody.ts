/** Reads a response's body into memory, within limits on its size and on how long it may stand still. */
import type * as HttpClientError from "@effect/platform/HttpClientError"
import type * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { readUpTo } from "../http/body.js"
import type { Bytes } from "../http/byteBuffer.js"

type Response = Pick<HttpClientResponse.HttpClientResponse, "stream">
type ReadBody = Effect.Effect<Bytes | "TooLarge" | "Stalled", HttpClientError.ResponseError>

export const readWhole = (response: Response, size: number, stall: Duration.Duration | undefined): ReadBody =>
  Effect.clockWith((clock) => {
    const now = (): number => Number(clock.unsafeCurrentTimeNanos()) / 1e6
    let movedAt = now()
    const onChunk = (): void => {
      movedAt = now()
    }
    const reading: ReadBody = Effect.map(readUpTo(response, size, onChunk), (bytes) => bytes ?? "TooLarge")
    if (stall === undefined) return reading

    const watch = (): Effect.Effect<"Stalled"> => {
      const since = movedAt
      const left = Math.ceil(since + Duration.toMillis(stall) - now())
      return Effect.flatMap(Effect.sleep(left), () => (movedAt === since ? Effect.succeed("Stalled") : watch()))
    }
    return Effect.raceFirst(Effect.interruptible(reading), Effect.interruptible(Effect.suspend(watch)))
  })
