/** Takes signed deliveries to receivers on loopback, and logs them all. */
import * as Http from "node:http"
import * as Https from "node:https"
import * as Effect from "effect/Effect"
import * as FiberSet from "effect/FiberSet"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import { BoundedMap } from "../bounded.js"
import { isLoopback } from "../http/message.js"
import { headersFor, type Signer } from "./signature.js"

const MOST_KEPT = 10_000
const RETRY_MILLIS = 2000
const TIME_TO_ANSWER = "10 seconds"

export interface Parcel {
  readonly signer: Signer
  /** One payment's parcels for one registration go one at a time, in order. */
  readonly msn: string
  readonly reference: string
  readonly type: string
  readonly body: string
}

export interface Delivery extends Parcel {
  readonly number: number
  /** Only one for a loopback URL is ever sent. */
  readonly canBeSent: boolean
  /** Those of the latest attempt. */
  headers: Readonly<Record<string, string>>
  attempts: number
  status: number | undefined
}

export interface CourierOptions {
  /** How long after its first attempt a failed delivery is still tried. The vendor goes on for 7 days. */
  readonly retryMillis: number
  readonly onAttempt: (delivery: Delivery) => void
}

export interface Courier {
  readonly send: (parcel: Parcel) => void
  /** One more attempt, now, for a delivery that can be sent. */
  readonly resend: (number: number) => Effect.Effect<void> | undefined
  /** Oldest first. */
  readonly log: () => ReadonlyArray<Delivery>
}

export const makeCourier = ({ onAttempt, retryMillis }: CourierOptions): Effect.Effect<Courier, never, Scope.Scope> =>
  Effect.gen(function* () {
    const runFork = yield* FiberSet.makeRuntime<never, void, never>()
    const clock = yield* Effect.clock
    const log = new BoundedMap<number, Delivery>(MOST_KEPT)
    const queues = new Map<string, Array<Delivery>>()
    let count = 0
    let pending = 0

    const signedNow = ({ body, signer }: Parcel): Record<string, string> =>
      headersFor(signer, body, new Date(clock.unsafeCurrentTimeMillis()))

    /** Each attempt has a date and a signature of its own. */
    const attempt = (delivery: Delivery): Effect.Effect<void> =>
      Effect.gen(function* () {
        delivery.attempts++
        delivery.headers = signedNow(delivery)
        delivery.status = Option.getOrUndefined(yield* Effect.timeoutOption(post(delivery), TIME_TO_ANSWER))
        onAttempt(delivery)
      })

    const deliver = (delivery: Delivery): Effect.Effect<void> =>
      Effect.gen(function* () {
        for (let waited = 0; !isTaken(delivery); waited += RETRY_MILLIS) {
          yield* attempt(delivery)
          if (isTaken(delivery) || waited + RETRY_MILLIS > retryMillis) return
          yield* Effect.sleep(RETRY_MILLIS)
        }
      })

    const drain = (name: string, queue: Array<Delivery>): Effect.Effect<void> =>
      Effect.gen(function* () {
        for (let next = queue.shift(); next !== undefined; next = queue.shift()) {
          yield* deliver(next)
          pending--
        }
        queues.delete(name)
      })

    const send = (parcel: Parcel): void => {
      count++
      const canBeSent = isLoopback(new URL(parcel.signer.url))
      const delivery: Delivery = {
        ...parcel,
        number: count,
        canBeSent,
        headers: signedNow(parcel),
        attempts: 0,
        status: undefined
      }
      log.set(count, delivery)
      if (!canBeSent) return onAttempt(delivery)
      if (pending >= MOST_KEPT) return
      pending++

      const name = `${parcel.signer.id} ${parcel.msn} ${parcel.reference}`
      const waiting = queues.get(name)
      if (waiting !== undefined) {
        waiting.push(delivery)
        return
      }
      const queue = [delivery]
      queues.set(name, queue)
      runFork(Effect.interruptible(drain(name, queue)))
    }

    const resend: Courier["resend"] = (number) => {
      const delivery = log.get(number)
      return delivery?.canBeSent ? attempt(delivery) : undefined
    }

    return { send, resend, log: () => [...log.values()] }
  })

const isTaken = ({ status }: Delivery): boolean => status !== undefined && status < 300

/** What the receiver has made of it so far, in words. */
export const outcomeOf = ({ attempts, canBeSent, status }: Delivery): string => {
  if (!canBeSent) return "not sent, since the URL is not on this machine"
  if (attempts === 0) return "waiting for an earlier event"
  const answer = status === undefined ? "no answer" : `answered ${status}`
  return attempts === 1 ? answer : `${answer}, at attempt ${attempts}`
}

/** Not through fetch, which a test may have replaced. It follows no redirect, and keeps no connection. */
const post = ({ body, headers, signer }: Delivery): Effect.Effect<number | undefined> =>
  Effect.async((resume, signal) => {
    const options = { method: "POST", headers, signal, agent: false }
    const answered = (response: Http.IncomingMessage): void => {
      resume(Effect.succeed(response.statusCode))
      response.destroy()
    }
    const target = new URL(signer.url)
    const request =
      target.protocol === "https:" ? Https.request(target, options, answered) : Http.request(target, options, answered)
    request.on("error", () => resume(Effect.succeed(undefined))).end(body)
  })
