/**
 * Chooses when a key is next renewed. After a new token, the app's schedule decides. After a failure, the cool-down
 * decides.
 */
import * as Effect from "effect/Effect"
import type { AccessToken } from "../../AccessToken.js"
import type { Health } from "../health.js"
import type { Slot } from "../held/slot.js"
import type { Slots } from "../held/slots.js"
import * as Lifetime from "../policy/lifetime.js"
import type { Reporter } from "../reporting/reporter.js"
import { initialState, step } from "../timing/schedules.js"
import type { Tools } from "../tools.js"
import type { Timetable } from "./timetable.js"

/** `slot.schedule` holds this in place of a schedule's state once the schedule has ended. */
const ENDED: unique symbol = Symbol()

export interface Planner<A> {
  /** Prepares the schedule of a new slot. */
  readonly begin: (slot: Slot<A>) => void
  /**
   * Plans the renewal for the last safe moment, and returns an effect that asks the schedule for a better time. The
   * schedule is the app's code, so callers do not wait for it, and the first plan stands if it fails or hangs. The
   * returned effect must be the last thing that its fiber runs.
   */
  readonly afterToken: (
    slot: Slot<A>,
    token: AccessToken,
    validity: Lifetime.Validity,
    startedAt: number
  ) => Effect.Effect<void>
  readonly afterFailure: (slot: Slot<A>, coolsDownAt: number) => void
}

export const makePlanner = <A>(
  { clock, timeouts, settings }: Tools,
  slots: Slots<A>,
  {
    health,
    reporter,
    timetable
  }: { readonly health: Health; readonly reporter: Reporter; readonly timetable: Timetable<A> }
): Planner<A> => ({
  begin: (slot) => {
    slot.schedule = initialState(settings.refresh)
    timetable.plan(slot, undefined)
  },

  afterToken: (slot, token, validity, startedAt) => {
    if (slot.schedule === ENDED) return Effect.void
    const now = clock.now()
    const wall = clock.wall()
    const { usableUntil } = slot
    const planFor = (wanted: number): void => timetable.plan(slot, Lifetime.renewAt(validity, wanted, startedAt, now))
    planFor(Infinity)
    return Effect.withFiberRuntime((fiber) => {
      const stopCounting = timeouts.count({ millis: settings.timeout }, () => {
        fiber.unsafeInterruptAsFork(fiber.id())
        reporter.scheduleFailed(slot.key)
      })
      return Effect.matchCause(step(settings.refresh, slot.schedule, token, wall), {
        onFailure: () => {
          stopCounting()
          reporter.scheduleFailed(slot.key)
        },
        onSuccess: (next) => {
          stopCounting()
          if (slots.find(slot.key) !== slot || slot.usableUntil !== usableUntil) return
          slot.schedule = next === undefined ? ENDED : next.state
          if (next === undefined) timetable.plan(slot, undefined)
          // A request may have failed while the schedule was running. In that case, the plan from its cool-down stands.
          else if (health.streakOf(slot.key) === undefined) planFor(now + next.delay)
        }
      })
    })
  },

  afterFailure: (slot, coolsDownAt) => {
    if (slot.schedule !== ENDED) timetable.plan(slot, coolsDownAt)
  }
})
