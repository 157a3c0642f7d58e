import { Duration, Effect, Schedule } from "effect"

const atHalfLife = Schedule.addDelay(Schedule.identity<AccessToken.AccessToken>(), ({ input }) =>
  Effect.succeed(Duration.times(AccessToken.lifetime(input), 0.5))
)
