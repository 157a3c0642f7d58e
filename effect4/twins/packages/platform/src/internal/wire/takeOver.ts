/** The fiber's settings that must differ while the app's HttpClient carries credentials. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as FetchHttpClient from "effect/http/FetchHttpClient"
import * as Headers from "effect/http/Headers"
import * as References from "effect/References"
import { SECRET_HEADERS } from "../rules/headers.js"

export type Running = Fiber.Fiber<unknown, unknown>

export const runningFiber = (): Running | undefined => Fiber.getCurrent()

/** Turns off the client's own span, and hides the credential headers from the app's logs. */
export const silence = (fiber: Running): void => {
  const names = [...fiber.getRef(Headers.CurrentRedactedNames), ...SECRET_HEADERS]
  const untraced = Context.add(fiber.context, References.TracerEnabled, false)
  fiber.setContext(Context.add(untraced, Headers.CurrentRedactedNames, names))
}

export const requestInitOf = (fiber: Running): RequestInit | undefined =>
  Context.getOrUndefined(fiber.context, FetchHttpClient.RequestInit)

export const setRequestInit = (fiber: Running, init: RequestInit): void =>
  fiber.setContext(Context.add(fiber.context, FetchHttpClient.RequestInit, init))

/** Restores the settings that `silence` and `setRequestInit` changed. */
export const handBack = (before: Context.Context<never>): Effect.Effect<void> =>
  Effect.withFiberSucceed((fiber) => fiber.setContext(before))
