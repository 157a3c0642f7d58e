/**
 * Listens to a caller's `AbortSignal` without leaking. An app may pass one long-lived signal to every call, so a signal
 * gets one listener for all of them, and each call leaves when it is over.
 */

export interface Abortable {
  abort(reason: unknown): void
}

/** Stops listening. */
export type Unfollow = () => void

type Signal = AbortSignal | null | undefined

interface Followers {
  readonly all: Set<Abortable>
  readonly notify: () => void
}

const followersBySignal = new WeakMap<AbortSignal, Followers>()

const nothing: Unfollow = () => {}

/** Aborts the follower when the signal aborts, or at once if it already has. */
export const follow = (signal: Signal, follower: Abortable): Unfollow => {
  if (signal === undefined || signal === null) return nothing
  if (signal.aborted) {
    follower.abort(signal.reason)
    return nothing
  }
  const { all, notify } = followersBySignal.get(signal) ?? listenTo(signal)
  all.add(follower)
  return () => {
    if (!all.delete(follower) || all.size > 0) return
    followersBySignal.delete(signal)
    signal.removeEventListener("abort", notify)
  }
}

const listenTo = (signal: AbortSignal): Followers => {
  const all = new Set<Abortable>()
  const notify = (): void => all.forEach((follower) => follower.abort(signal.reason))
  const followers = { all, notify }
  followersBySignal.set(signal, followers)
  signal.addEventListener("abort", notify)
  return followers
}

/** Workers with an old compatibility date have no weak references. Nothing there outlives its request. */
const collected =
  typeof WeakRef === "function" ? new FinalizationRegistry<Unfollow>((unfollow) => unfollow()) : undefined

/** Follows the signal until the follower is garbage-collected. Use it for a body, which the caller may never read. */
export const followWeakly = (signal: Signal, follower: Abortable): Unfollow => {
  if (signal === undefined || signal === null || collected === undefined) return follow(signal, follower)
  // No closure in this function may use `follower`, or the signal would keep it alive.
  const reference = new WeakRef(follower)
  const unfollow = follow(signal, { abort: (reason) => reference.deref()?.abort(reason) })
  collected.register(follower, unfollow, reference)
  return () => {
    collected.unregister(reference)
    unfollow()
  }
}
