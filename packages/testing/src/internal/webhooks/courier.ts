/** Sends signed deliveries to receivers on this machine in order, retries those that fail, and logs them all. */
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as FiberSet from "effect/FiberSet"
import type * as Scope from "effect/Scope"
import { LRUCache } from "lru-cache"
import { isOnThisMachine } from "../http/message.js"
import { type Attempt, type Delivery, isDelivered, type Parcel } from "./delivery.js"
import { post } from "./post.js"
import { inWords } from "./receiptText.js"
import { headersFor } from "./signature.js"

const MOST_KEPT = 10_000
const RETRY_MILLIS = 2000
/**
 * How many of one receiver's failed deliveries are retried every 2 seconds, however many wait. After a success, the
 * next is sent at once.
 */
const RETRIERS = 8
/** How much of a response is read. An error page may start with a long style sheet. */
const MOST_BYTES = 64 * 1024

export interface CourierOptions {
  /** How long after its first attempt a failed delivery is still tried. The vendor goes on for 7 days. */
  readonly retryMillis: number
  /** Called when an attempt has ended, a delivery is given up, or it will never be sent. */
  readonly onNews: (delivery: Delivery, attempt?: Attempt) => void
}

export interface Courier {
  readonly send: (parcel: Parcel) => void
  /** Makes one more attempt now, if the delivery can be sent. Requests with the same `click` share one attempt. */
  readonly resend: (number: number, click: string | undefined) => Effect.Effect<void> | undefined
  /** Returns the deliveries, oldest first. */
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
    const log = new LRUCache<number, Delivery>({ max: MOST_KEPT })
    /** The queue of deliveries for each payment and registration. Only the first in a queue is being sent. */
    const queues = new Map<string, Array<Delivery>>()
    const backlogs = new Map<string, Backlog>()
    const clicks = new LRUCache<string, Fiber.RuntimeFiber<void>>({ max: MOST_KEPT })
    let count = 0
    let pending = 0

    const queueOf = ({ payment, signer }: Parcel): string => `${signer.id} ${payment}`

    /** Makes one attempt, with its own date and signature. */
    const attempt = (delivery: Delivery, resent?: Attempt["resent"]): Effect.Effect<Attempt> =>
      Effect.gen(function* () {
        const { attempts, body, signer } = delivery
        const started: Attempt = { number: attempts.length + 1, resent, result: undefined }
        const headers = headersFor(signer, body, new Date(now()))
        delivery.headers = headers
        attempts.push(started)
        const receipt = yield* post({ url: signer.url, headers, body }, MOST_BYTES)
        started.result = { at: now(), status: receipt.status, words: inWords(receipt, { headers, signer }) }
        return started
      })

    const begin = (delivery: Delivery): void => {
      delivery.turn = "now"
      // The delivery may have been resent by hand before its turn.
      if (isDelivered(delivery)) return end(delivery)
      inBackground(tryOnce(delivery, { dueAt: now(), lastAt: now() + retryMillis }))
    }

    const tryOnce = (delivery: Delivery, { dueAt, lastAt }: Retry): Effect.Effect<void> =>
      Effect.map(attempt(delivery), (ended) => {
        const nextAt = (dueAt + RETRY_MILLIS > now() ? dueAt : now()) + RETRY_MILLIS
        const isOver = isDelivered(delivery) || delivery.turn === "over" || nextAt > lastAt
        if (isOver) end(delivery)
        else tryLater(delivery, { dueAt: nextAt, lastAt })
        onNews(delivery, ended)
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
        // A loop over a Map also visits what is added meanwhile, and skips what another retrier has removed.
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
          if (!isDelivered(delivery) && restsUntil > now()) yield* Effect.sleep(restsUntil - now())
        }
        backlog.retriers--
        if (backlog.retriers === 0) backlogs.delete(url)
      })

    /** Ends a delivery's turn, and starts the next event of its payment. */
    const end = (delivery: Delivery): void => {
      if (delivery.turn !== "now") return
      delivery.turn = "over"
      pending--
      const queue = queues.get(queueOf(delivery)) ?? []
      queue.shift()
      if (queue[0] === undefined) queues.delete(queueOf(delivery))
      else begin(queue[0])
    }

    const whyNotSent = (isLocal: boolean): string | undefined => {
      if (!isLocal) return "not sent, since the URL is not on this machine"
      return pending >= MOST_KEPT ? `not sent, since ${MOST_KEPT} others are waiting` : undefined
    }

    const send = (parcel: Parcel): void => {
      const isLocal = isOnThisMachine(new URL(parcel.signer.url))
      const delivery: Delivery = {
        ...parcel,
        number: ++count,
        createdAt: now(),
        isLocal,
        notSent: whyNotSent(isLocal),
        turn: "over",
        headers: headersFor(parcel.signer, parcel.body, new Date(now())),
        attempts: []
      }
      log.set(count, delivery)
      if (delivery.notSent !== undefined) return onNews(delivery)

      pending++
      delivery.turn = "waiting"
      const queue = queues.get(queueOf(parcel)) ?? []
      queues.set(queueOf(parcel), queue)
      queue.push(delivery)
      if (queue.length === 1) begin(delivery)
    }

    const resend: Courier["resend"] = (number, click) => {
      const delivery = log.peek(number)
      if (!delivery?.isLocal) return undefined
      const how = delivery.turn === "waiting" ? "outOfOrder" : "again"
      const again = Effect.map(attempt(delivery, how), (ended) => {
        if (isDelivered(delivery)) end(delivery)
        onNews(delivery, ended)
      })
      return Effect.suspend(() => {
        const key = `${number} ${click}`
        // The attempt is made in the background, so it goes on if the browser leaves.
        const fiber = clicks.get(key) ?? inBackground(again)
        if (click !== undefined) clicks.set(key, fiber)
        return Fiber.join(fiber)
      })
    }

    return { send, resend, log: () => [...log.values()].reverse() }
  })
