/** The fiber's settings that must differ while the app's HttpClient carries credentials. */
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as Headers from "@effect/platform/Headers"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as FiberRef from "effect/FiberRef"
import * as FiberRefs from "effect/FiberRefs"
import * as Option from "effect/Option"
import { SECRET_HEADERS } from "../rules/headers.js"

export type Running = Fiber.RuntimeFiber<unknown, unknown>
export type Settings = FiberRefs.FiberRefs

/**
 * The setters that every fiber has, although its public type leaves them out. Using `Effect.locally` for each setting
 * would slow calls measurably.
 */
interface Settable {
  setFiberRef<A>(ref: FiberRef.FiberRef<A>, value: A): void
}

const set = <A>(fiber: Running, ref: FiberRef.FiberRef<A>, value: A): void => {
  if (fiber.getFiberRef(ref) !== value) (fiber as Running & Settable).setFiberRef(ref, value)
}

const setContext = (fiber: Running, context: Context.Context<never>): void =>
  set(fiber, FiberRef.currentContext, context)

export const runningFiber = (): Running | undefined => Option.getOrUndefined(Fiber.getCurrentFiber())

/** Turns off the client's own span, and hides the credential headers from the app's logs. */
export const silence = (fiber: Running): void => {
  set(fiber, FiberRef.currentTracerEnabled, false)
  set(fiber, Headers.currentRedactedNames, [...fiber.getFiberRef(Headers.currentRedactedNames), ...SECRET_HEADERS])
}

export const requestInitOf = (fiber: Running): RequestInit | undefined =>
  Context.getOrElse(fiber.currentContext, FetchHttpClient.RequestInit, () => undefined)

export const setRequestInit = (fiber: Running, init: RequestInit): void =>
  setContext(fiber, Context.add(fiber.currentContext, FetchHttpClient.RequestInit, init))

/** Restores the settings that `silence` and `setRequestInit` changed. */
export const handBack = (before: Settings): Effect.Effect<void> =>
  Effect.withFiberRuntime((fiber) => {
    const restore = <A>(ref: FiberRef.FiberRef<A>): void => set(fiber, ref, FiberRefs.getOrDefault(before, ref))
    restore(FiberRef.currentContext)
    restore(FiberRef.currentTracerEnabled)
    restore(Headers.currentRedactedNames)
    return Effect.void
  })
