/** Takes signed deliveries to receivers on this machine, in order and again after a failure, and logs them all. */
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as FiberSet from "effect/FiberSet"
import type * as Scope from "effect/Scope"
import { BoundedMap } from "../bounded.js"
import { isOnThisMachine } from "../http/message.js"
import { type Delivery, inWords, isTaken, type Parcel } from "./delivery.js"
import { post } from "./post.js"
import { headersFor } from "./signature.js"

const MOST_KEPT = 10_000
const RETRY_MILLIS = 2000
/** So many of one receiver's failed deliveries are tried every 2 seconds, however many wait. After a success, the next goes at once. */
const RETRIERS = 8
const MOST_BYTES = 4096

export interface CourierOptions {
  /** How long after its first attempt a failed delivery is still tried. The vendor goes on for 7 days. */
  readonly retryMillis: number
  /** Hears that an attempt has ended, that a delivery is given up, or that it will never be sent. */
  readonly onNews: (delivery: Delivery) => void
}

export interface Courier {
  readonly send: (parcel: Parcel) => void
  /** One more attempt, now, for a delivery that can be sent. */
  readonly resend: (number: number) => Effect.Effect<void> | undefined
  /** Oldest first. */
  readonly log: () => ReadonlyArray<Delivery>
}

interface Retry {
  readonly dueAt: number
  readonly lastAt: number
}

/** One receiver's failed deliveries, in the order of their failures. Those that wait cost no fiber and no timer. */
interface Backlog {
  readonly waiting: Map<Delivery, Retry>
  retriers: number
}

export const makeCourier = ({ onNews, retryMillis }: CourierOptions): Effect.Effect<Courier, never, Scope.Scope> =>
  Effect.gen(function* () {
    const runFork = yield* FiberSet.makeRuntime<never, void, never>()
    const clock = yield* Effect.clock
    const now = (): number => clock.unsafeCurrentTimeMillis()
    const inBackground = (work: Effect.Effect<void>): Fiber.RuntimeFiber<void> => runFork(Effect.interruptible(work))
    const log = new BoundedMap<number, Delivery>(MOST_KEPT)
    /** For each payment and registration. It is the first one's turn. */
    const queues = new Map<string, Array<Delivery>>()
    const backlogs = new Map<string, Backlog>()
    let count = 0
    let pending = 0

    const queueOf = ({ payment, signer }: Parcel): string => `${signer.id} ${payment}`

    /** Each attempt has a date and a signature of its own. */
    const attempt = (delivery: Delivery): Effect.Effect<void> =>
      Effect.gen(function* () {
        const { body, signer } = delivery
        const number = ++delivery.attempts
        const headers = headersFor(signer, body, new Date(now()))
        delivery.headers = headers
        delivery.inProgress++
        const receipt = yield* post({ url: signer.url, headers, body }, MOST_BYTES)
        delivery.inProgress--
        delivery.last = {
          attempt: number,
          at: now(),
          status: receipt.status,
          words: inWords(receipt, { ...delivery, headers })
        }
      })

    const begin = (delivery: Delivery): void => {
      delivery.turn = "now"
      // It may have been sent out of order.
      if (isTaken(delivery)) return end(delivery)
      inBackground(tryOnce(delivery, { dueAt: now(), lastAt: now() + retryMillis }))
    }

    const tryOnce = (delivery: Delivery, { dueAt, lastAt }: Retry): Effect.Effect<void> =>
      Effect.map(attempt(delivery), () => {
        const nextAt = (dueAt + RETRY_MILLIS > now() ? dueAt : now()) + RETRY_MILLIS
        const isOver = isTaken(delivery) || delivery.turn === "over" || nextAt > lastAt
        if (isOver) end(delivery)
        else tryLater(delivery, { dueAt: nextAt, lastAt })
        onNews(delivery)
      })

    const tryLater = (delivery: Delivery, retry: Retry): void => {
      const { url } = delivery.signer
      const backlog = backlogs.get(url) ?? { waiting: new Map<Delivery, Retry>(), retriers: 0 }
      backlogs.set(url, backlog)
      backlog.waiting.set(delivery, retry)
      if (backlog.retriers >= RETRIERS) return
      backlog.retriers++
      inBackground(workOff(url, backlog))
    }

    const workOff = (url: string, backlog: Backlog): Effect.Effect<void> =>
      Effect.gen(function* () {
        // A map's loop also meets what is added meanwhile, and passes over what another retrier has taken.
        for (const [delivery, retry] of backlog.waiting) {
          backlog.waiting.delete(delivery)
          if (retry.dueAt > now()) yield* Effect.sleep(retry.dueAt - now())
          if (delivery.turn === "over") continue
          if (now() > retry.lastAt + RETRY_MILLIS) {
            end(delivery)
            onNews(delivery)
            continue
          }
          const restsUntil = now() + RETRY_MILLIS
          yield* tryOnce(delivery, retry)
          if (!isTaken(delivery) && restsUntil > now()) yield* Effect.sleep(restsUntil - now())
        }
        backlog.retriers--
        if (backlog.retriers === 0) backlogs.delete(url)
      })

    /** Ends its turn, and gives that to its payment's next event. */
    const end = (delivery: Delivery): void => {
      if (delivery.turn !== "now") return
      delivery.turn = "over"
      pending--
      const queue = queues.get(queueOf(delivery)) ?? []
      queue.shift()
      if (queue[0] === undefined) queues.delete(queueOf(delivery))
      else begin(queue[0])
    }

    const send = (parcel: Parcel): void => {
      const delivery: Delivery = {
        ...parcel,
        number: ++count,
        createdAt: now(),
        isLocal: isOnThisMachine(new URL(parcel.signer.url)),
        turn: "over",
        headers: headersFor(parcel.signer, parcel.body, new Date(now())),
        attempts: 0,
        inProgress: 0,
        last: undefined
      }
      log.set(count, delivery)
      if (delivery.isLocal && pending >= MOST_KEPT) {
        delivery.last = {
          attempt: 1,
          at: now(),
          status: undefined,
          words: `not sent, since ${MOST_KEPT} others are waiting`
        }
      }
      if (!delivery.isLocal || pending >= MOST_KEPT) return onNews(delivery)

      pending++
      delivery.turn = "waiting"
      const queue = queues.get(queueOf(parcel)) ?? []
      queues.set(queueOf(parcel), queue)
      queue.push(delivery)
      if (queue.length === 1) begin(delivery)
    }

    const resend: Courier["resend"] = (number) => {
      const delivery = log.get(number)
      if (!delivery?.isLocal) return undefined
      const again = Effect.map(attempt(delivery), () => {
        if (isTaken(delivery)) end(delivery)
        onNews(delivery)
      })
      // It goes on if the browser leaves.
      return Effect.suspend(() => Fiber.join(inBackground(again)))
    }

    return { send, resend, log: () => [...log.values()] }
  })
