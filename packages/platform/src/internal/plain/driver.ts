/** The plain driver's loop: it makes attempts with fetch, and retries a call as far as the rules allow. */
import type { Caller } from "../callers/caller.js"
import { startTimer } from "../http/timer.js"
import type { Pass } from "../rules/headers.js"
import { isIdempotent } from "../rules/idempotency.js"
import { replaces } from "../rules/outcome.js"
import { isTransient, Retries, waitBeforeRetry } from "../rules/retries.js"
import { follow } from "../web/abort.js"
import { Attempt, type Ended } from "./attempt.js"
import { CallEvents } from "./events.js"
import type { PlainRequest } from "./request.js"
import type { Session } from "./session.js"

export const send = async <P extends Pass>(
  session: Session,
  caller: Caller<unknown, P>,
  request: PlainRequest
): Promise<Response> => {
  const { signal } = request.call.source
  const retries = new Retries(session.limits.times, () => isIdempotent(request))
  const events = session.onEvent && new CallEvents(session.onEvent, caller.merchant, request)
  const attempt = (): Promise<Ended> => new Attempt({ session, caller, request, retries, events }).run()

  let latest = await attempt()
  let standing = latest
  while (isTransient(latest) && retries.hasMore) {
    const wait = waitBeforeRetry(latest, retries.made, Date.now(), Math.random())
    if (wait === undefined) break
    await latest.reply?.release()
    await sleep(wait, session, signal)
    if (session.isClosed || signal?.aborted) break
    retries.take()
    latest = await attempt()
    if (replaces(latest.outcome, standing.outcome, request.method)) standing = latest
  }
  if (latest !== standing) await latest.reply?.release()

  signal?.throwIfAborted()
  if (standing.reply === undefined) throw standing.error
  return standing.reply.deliver()
}

/** Resolves after this many milliseconds, or as soon as the session closes or the signal aborts. */
const sleep = async (millis: number, session: Session, signal: AbortSignal | null | undefined): Promise<void> => {
  if (session.isClosed) return
  const sleeper = { abort: (): void => {} }
  const woken = new Promise<void>((resolve) => (sleeper.abort = resolve))
  const stopTimer = startTimer(millis, () => sleeper.abort())
  const unfollow = follow(signal, sleeper)
  session.sleepers.add(sleeper.abort)
  await woken
  session.sleepers.delete(sleeper.abort)
  unfollow()
  stopTimer()
}
