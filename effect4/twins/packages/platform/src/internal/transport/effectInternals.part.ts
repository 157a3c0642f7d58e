import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Headers from "effect/http/Headers"
import * as HttpClient from "effect/http/HttpClient"
import * as HttpTraceContext from "effect/http/HttpTraceContext"
import * as References from "effect/References"
import * as Tracer from "effect/Tracer"

type Running = Fiber.Fiber<unknown, unknown>

const runningFiber = (): Running | undefined => Fiber.getCurrent()

const saveSettings = (fiber: Running): (() => void) => {
  const before = fiber.context
  return () => fiber.setContext(before)
}

const setContext = (fiber: Running, context: Context.Context<never>): void => fiber.setContext(context)

const setPredicate = (fiber: Running, predicate: (request: Request) => boolean): void => {
  const set = <A>(reference: Context.Reference<A>, value: A): void => {
    if (fiber.getRef(reference) !== value) fiber.setContext(Context.add(fiber.context, reference, value))
  }
  set(References.TracerEnabled, true)
  set(Tracer.DisablePropagation, false)
  set(HttpClient.TracerDisabledWhen, predicate)
}

const hideSecretHeaders = (fiber: Running): void => {
  const names = [...fiber.getRef(Headers.CurrentRedactedNames), ...SECRET_HEADERS]
  fiber.setContext(Context.add(fiber.context, Headers.CurrentRedactedNames, names))
}

const propagatesTraces = (fiber: Running): boolean => fiber.getRef(HttpClient.TracerPropagationEnabled)

/** The key under which `HttpClient.withScope` keeps the scope that ends a request. */
const RequestScope = Context.Service<never, unknown>("effect/http/HttpClient/RequestScope")

export const outsideRequest = <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> =>
  Effect.updateContext(effect, Context.omit(HttpTraceContext.CurrentBaggage, RequestScope))
