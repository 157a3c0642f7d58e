/** The six operations. Each checks its arguments, and then says what to send and how to recognise its event. */
import { sha256 } from "@noble/hashes/sha2"
import { bytesToHex } from "@noble/hashes/utils"
import * as Either from "effect/Either"
import * as Predicate from "effect/Predicate"
import type { ReadError, WriteError } from "../PaymentError.js"
import type * as PaymentRequest from "../PaymentRequest.js"
import type { Amount, Created, Event, Payment, Summary } from "../PaymentResponse.js"
import { checkCancel, checkCreate, checkModification, checkReference, withDefaults } from "./input.js"
import { parseCreated, parseEvents, parsePayment, parseSummary } from "./replies.js"
import { PAYMENTS, read, type Steps, write } from "./steps.js"

export function* get<E>(reference: string): Steps<Payment, ReadError, E> {
  const invalid = checkReference(reference)
  if (invalid !== undefined) return Either.left(invalid)
  return yield* read<Payment, E>(`${PAYMENTS}/${reference}`, parsePayment)
}

export function* events<E>(reference: string): Steps<ReadonlyArray<Event>, ReadError, E> {
  const invalid = checkReference(reference)
  if (invalid !== undefined) return Either.left(invalid)
  return yield* read<ReadonlyArray<Event>, E>(`${PAYMENTS}/${reference}/events`, parseEvents)
}

export function* create<E>(payment: PaymentRequest.Create): Steps<Created, WriteError, E> {
  const invalid = checkCreate(payment)
  if (invalid !== undefined) return Either.left(invalid)
  const body = sortedJson(withDefaults(payment))
  const idempotencyKey = keyFor("create", body)
  return yield* write<Created, E>({
    operation: "create",
    reference: payment.reference,
    path: PAYMENTS,
    idempotencyKey,
    body,
    parse: parseCreated,
    isOwnEvent: isEventOf("CREATED", idempotencyKey, payment.amount)
  })
}

export function* modify<E>(
  operation: "capture" | "refund",
  reference: string,
  options: PaymentRequest.Modification
): Steps<Summary, WriteError, E> {
  const invalid = checkReference(reference) ?? checkModification(options)
  if (invalid !== undefined) return Either.left(invalid)
  const { currency, value } = options.amount
  const { idempotencyKey } = options
  return yield* write<Summary, E>({
    operation,
    reference,
    path: `${PAYMENTS}/${reference}/${operation}`,
    idempotencyKey,
    body: JSON.stringify({ modificationAmount: { currency, value } }),
    parse: parseSummary,
    isOwnEvent: isEventOf(operation === "capture" ? "CAPTURED" : "REFUNDED", idempotencyKey, options.amount)
  })
}

export function* cancel<E>(reference: string, options: PaymentRequest.Cancel = {}): Steps<Summary, WriteError, E> {
  const invalid = checkReference(reference) ?? checkCancel(options)
  if (invalid !== undefined) return Either.left(invalid)
  const body = JSON.stringify({ cancelTransactionOnly: options.cancelTransactionOnly })
  return yield* write<Summary, E>({
    operation: "cancel",
    reference,
    path: `${PAYMENTS}/${reference}/cancel`,
    idempotencyKey: keyFor("cancel", reference + body),
    body,
    parse: parseSummary,
    // A payment is cancelled at most once, and the vendor does not promise to record a cancel's key.
    isOwnEvent: ({ name }) => name === "CANCELLED" || name === "TERMINATED"
  })
}

const isEventOf =
  (name: string, idempotencyKey: string, { currency, value }: Amount) =>
  (event: Event): boolean =>
    event.name === name &&
    event.idempotencyKey === idempotencyKey &&
    event.amount.currency === currency &&
    event.amount.value === value

/**
 * Derives an idempotency key of 47 characters. The derivation must never change, because an app may repeat a call after
 * it has been upgraded.
 */
const keyFor = (operation: "create" | "cancel", content: string): string =>
  `${operation}-${bytesToHex(sha256(content)).slice(0, 40)}`

/** Writes JSON with sorted fields, so that the order in which the caller wrote them does not change the key. */
const sortedJson = (value: object): string =>
  JSON.stringify(value, (_, inner: unknown) =>
    Predicate.isRecord(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))) : inner
  )
