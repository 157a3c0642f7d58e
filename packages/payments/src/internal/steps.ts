/**
 * The steps of a read and of a write. Each is a generator that yields the requests to send, and is given their replies. So
 * the same steps serve Effect apps and plain code, which differ only in how they send a request.
 */
import { Gateway } from "@effect-mobilepay/platform"
import * as HttpClientError from "@effect/platform/HttpClientError"
import * as Either from "effect/Either"
import {
  InvalidPayment,
  OutcomeUnknown,
  PaymentRejected,
  type ReadError,
  ReadFailed,
  type WriteError
} from "../PaymentError.js"
import type * as PaymentResponse from "../PaymentResponse.js"
import {
  describe,
  isSuccess,
  parseEvents,
  type Parser,
  problemIn,
  type Received,
  type Reply,
  valueIn
} from "./replies.js"

export const PAYMENTS = "/epayment/v1/payments"

export interface Request {
  readonly method: "GET" | "POST"
  readonly path: string
  readonly headers?: Readonly<Record<string, string>>
  readonly body?: string
}

/** The errors of the client that the caller gets unchanged. They all mean that nothing was sent. */
export type Passed<E> = Exclude<E, HttpClientError.HttpClientError>

/** `Own` is the errors that the steps make, and `E` is the errors of the client. */
export type Steps<A, Own, E> = Generator<Request, Either.Either<A, Own | Passed<E>>, Reply<E>>

export interface Write<A> {
  readonly operation: OutcomeUnknown["operation"]
  readonly reference: string
  readonly path: string
  readonly idempotencyKey: string
  readonly body: string
  /** Parses the write's own response. It can parse the whole payment too. */
  readonly parse: Parser<A>
  /** Whether this event is the one that the write causes. */
  readonly isOwnEvent: (event: PaymentResponse.Event) => boolean
}

/** Another operation holds the payment, and it may be an earlier attempt of this very write. */
const BUSY_STATUS = 423
const BUSY_CODES: ReadonlyArray<number | undefined> = [6160, 6250]

/** The vendor asks for the same request again later. */
const RATE_LIMITED = 429
const PASSING_CODES: ReadonlyArray<number | undefined> = [6260, 6280]

export function* read<A, E>(path: string, parse: Parser<A>): Steps<A, ReadError, E> {
  const reply = yield { method: "GET", path }
  const value = valueIn(reply, parse)
  if (value !== undefined) return Either.right(value)
  if ("error" in reply && !isLost(reply.error)) return Either.left(notSent(reply.error))
  const message = `${path} could not be read. ${describe(reply)}`
  return Either.left(new ReadFailed({ message, ...("status" in reply && { vendorStatus: reply.status }) }))
}

export function* write<A, E>(given: Write<A>): Steps<A, WriteError, E> {
  const { body, idempotencyKey, operation, path, reference } = given
  const headers = { "content-type": "application/json", "idempotency-key": idempotencyKey }
  const reply = yield { method: "POST", path, headers, body }
  const value = valueIn(reply, given.parse)
  if (value !== undefined) return Either.right(value)
  if ("error" in reply && !Gateway.isOutcomeUnknown(reply.error)) return Either.left(notSent(reply.error))
  if ("status" in reply && isRefusal(reply)) return Either.left(rejection(given, reply))

  const settled = yield* settle(given)
  if (settled !== undefined) return Either.right(settled)
  const message = `The ${operation} of ${reference} may or may not have been executed. Call again with the same arguments. ${describe(reply)}`
  return Either.left(new OutcomeUnknown({ message, reference, operation, idempotencyKey }))
}

/**
 * Returns the write's result if the payment's events show that it succeeded. A missing event proves nothing, because the
 * write may still be on its way. Errors are not passed on, since they would say that nothing was executed.
 */
function* settle<A>({ isOwnEvent, parse, reference }: Write<A>): Generator<Request, A | undefined, Reply<unknown>> {
  const events = valueIn(yield { method: "GET", path: `${PAYMENTS}/${reference}/events` }, parseEvents)
  if (!events?.some((event) => event.success && isOwnEvent(event))) return undefined
  return valueIn(yield { method: "GET", path: `${PAYMENTS}/${reference}` }, parse)
}

const isRefusal = (reply: Received): boolean => {
  if (isSuccess(reply) || reply.status >= 500) return false
  return reply.status !== BUSY_STATUS && !BUSY_CODES.includes(problemIn(reply).code)
}

const rejection = ({ operation, reference }: Write<unknown>, reply: Received): PaymentRejected => {
  const problem = problemIn(reply)
  return new PaymentRejected({
    message: `The ${operation} of ${reference} was refused. ${describe(reply)}`,
    vendorStatus: reply.status,
    canRetry: reply.status === RATE_LIMITED || PASSING_CODES.includes(problem.code),
    ...problem
  })
}

/** Whether a request was sent, and its response was lost. */
const isLost = (error: unknown): boolean => HttpClientError.isHttpClientError(error) && Gateway.isOutcomeUnknown(error)

/** The client gives an HTTP error for a request that it refuses to send, such as one for a malformed sales unit. */
const notSent = <E>(error: E): InvalidPayment | Passed<E> =>
  // The cast is needed, because a type guard does not narrow a type parameter by exclusion.
  HttpClientError.isHttpClientError(error) ? new InvalidPayment({ message: error.message }) : (error as Passed<E>)
