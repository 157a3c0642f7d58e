/** Chooses when a key is next renewed: by the app's schedule after a token, and after a cool-down after a failure. */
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

/** What `slot.schedule` holds, other than a schedule's own state. */
const ENDED: unique symbol = Symbol()

export interface Planner<A> {
  /** For a new slot. */
  readonly begin: (slot: Slot<A>) => void
  /**
   * Plans the renewal for the last safe moment at once, and returns the step that asks the schedule. The schedule is
   * the app's code: callers do not wait for it, and if it fails or hangs the first plan stands. The step must be the
   * last thing that its fiber does.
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
    const { held } = slot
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
          if (slots.find(slot.key)?.held !== held) return
          slot.schedule = next === undefined ? ENDED : next.state
          if (next === undefined) timetable.plan(slot, undefined)
          // A request may have failed while the schedule was thinking, and then its cool-down is the plan.
          else if (health.troubleOf(slot.key) === undefined) planFor(now + next.delay)
        }
      })
    })
  },

  afterFailure: (slot, coolsDownAt) => {
    if (slot.schedule !== ENDED) timetable.plan(slot, coolsDownAt)
  }
})
