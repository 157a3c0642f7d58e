/** Takes signed deliveries to receivers on loopback, and logs them all. */
import * as Http from "node:http"
import * as Https from "node:https"
import * as Effect from "effect/Effect"
import * as FiberSet from "effect/FiberSet"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"

const MOST_KEPT = 10_000
/** The vendor goes on for 7 days. */
const ATTEMPTS = 5
const RETRY_AFTER = "2 seconds"
const TIME_TO_ANSWER = "10 seconds"

export interface Parcel {
  /** Parcels in the same queue go one at a time, in order. */
  readonly queue: string
  readonly type: string
  readonly url: string
  readonly headers: Readonly<Record<string, string>>
  readonly body: string
}

export interface Logged extends Omit<Parcel, "queue"> {
  attempts: number
  status: number | undefined
}

export interface Courier {
  readonly send: (parcel: Parcel) => void
  readonly log: () => ReadonlyArray<Logged>
}

export const isLoopback = ({ hostname }: URL): boolean => /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname)

export const makeCourier: Effect.Effect<Courier, never, Scope.Scope> = Effect.gen(function* () {
  const runFork = yield* FiberSet.makeRuntime<never, void, never>()
  const log: Array<Logged> = []
  const queues = new Map<string, Array<Logged>>()
  let pending = 0

  const drain = (name: string, queue: Array<Logged>): Effect.Effect<void> =>
    Effect.gen(function* () {
      for (let next = queue.shift(); next !== undefined; next = queue.shift()) {
        yield* deliver(next)
        pending--
      }
      queues.delete(name)
    })

  return {
    log: () => log.map((delivery) => ({ ...delivery })),
    send: ({ queue: name, ...parcel }) => {
      const logged: Logged = { ...parcel, attempts: 0, status: undefined }
      log.push(logged)
      if (log.length > MOST_KEPT) log.shift()
      if (!isLoopback(new URL(parcel.url)) || pending >= MOST_KEPT) return
      pending++
      const waiting = queues.get(name)
      if (waiting !== undefined) {
        waiting.push(logged)
        return
      }
      const queue = [logged]
      queues.set(name, queue)
      runFork(Effect.interruptible(drain(name, queue)))
    }
  }
})

const deliver = (delivery: Logged): Effect.Effect<void> =>
  Effect.gen(function* () {
    while (delivery.attempts < ATTEMPTS) {
      delivery.attempts++
      if (delivery.attempts > 1) yield* Effect.sleep(RETRY_AFTER)
      delivery.status = Option.getOrUndefined(yield* Effect.timeoutOption(post(delivery), TIME_TO_ANSWER))
      if (delivery.status !== undefined && delivery.status < 300) return
    }
  })

/** Not through fetch, which a test may have replaced. It follows no redirect, and keeps no connection. */
const post = ({ body, headers, url }: Logged): Effect.Effect<number | undefined> =>
  Effect.async((resume, signal) => {
    const options = { method: "POST", headers, signal, agent: false }
    const answered = (response: Http.IncomingMessage): void => {
      resume(Effect.succeed(response.statusCode))
      response.destroy()
    }
    const target = new URL(url)
    const request =
      target.protocol === "https:" ? Https.request(target, options, answered) : Http.request(target, options, answered)
    request.on("error", () => resume(Effect.succeed(undefined))).end(body)
  })
