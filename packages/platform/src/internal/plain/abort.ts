/**
 * Listens to a caller's `AbortSignal` without leaking. An app may pass one long-lived signal to every call, so a signal
 * gets one listener for all of them, and each call leaves when it is over.
 */

interface Abortable {
  abort(reason: unknown): void
}

/** Stops listening. */
type Unfollow = () => void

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
