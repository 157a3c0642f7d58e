/**
 * Typed calls to the ePayment API. A write either returns its true result, or fails with an error that says what is known.
 *
 * @module @effect-mobilepay/payments
 */
export * as EPayment from "./EPayment.js"
export * as EPaymentPromise from "./EPaymentPromise.js"
export * as PaymentError from "./PaymentError.js"
export * as PaymentRequest from "./PaymentRequest.js"
export * as PaymentResponse from "./PaymentResponse.js"
