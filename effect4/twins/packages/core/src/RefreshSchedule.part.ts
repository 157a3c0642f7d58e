import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import * as Schedule from "effect/Schedule"

export const beforeExpiry = ({ from = 0.75, to = 0.85 }: Options = {}): RefreshSchedule => {
  if (!(0 <= from && from <= to && to <= 1)) {
    throw new RangeError(`RefreshSchedule.beforeExpiry needs 0 <= from <= to <= 1, but got from ${from} and to ${to}`)
  }
  // The step has no state, so every merchant shares this one function.
  const step = (now: number, { expiresAt, issuedAt }: AccessToken): Effect.Effect<[undefined, Duration.Duration]> =>
    Effect.map(Random.nextBetween(from, to), (fraction) => {
      const renewAt = issuedAt.epochMilliseconds + fraction * (expiresAt.epochMilliseconds - issuedAt.epochMilliseconds)
      return [undefined, Duration.millis(Math.max(renewAt - now, 0))]
    })
  return Schedule.fromStep(Effect.succeed(step))
}
