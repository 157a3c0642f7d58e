/** The fiber's settings that must differ while the app's HttpClient carries credentials. */
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as Headers from "@effect/platform/Headers"
import * as Array from "effect/Array"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as FiberRefs from "effect/FiberRefs"

const SECRET_HEADERS = ["authorization", "client_secret", "ocp-apim-subscription-key"]

type Setting = readonly [FiberRef.FiberRef<unknown>, unknown]

// FiberRef is invariant, so refs of different types cannot share a list without this.
const setting = <A>(ref: FiberRef.FiberRef<A>, value: A): Setting => [ref as FiberRef.FiberRef<unknown>, value]

/** All in one step: an `Effect.locally` for each shows in the rate of calls. */
const update = (settings: (refs: FiberRefs.FiberRefs) => Array.NonEmptyArray<Setting>): Effect.Effect<void> =>
  Effect.updateFiberRefs((fiberId, refs) =>
    FiberRefs.updateManyAs(refs, {
      entries: Array.map(settings(refs), ([ref, value]) => [ref, [[fiberId, value]]] as const)
    })
  )

/**
 * Turns off the client's own span, fetch's following of redirects and its cache (Next.js would write tokens to disk),
 * and hides our headers from the app's logs. It must run inside the wrappers of the app's client: there it sees the
 * app's `RequestInit`, and nothing overrides it.
 */
export const takeOver = (fallback: RequestInit | undefined): Effect.Effect<void> =>
  update((refs) => {
    const context = FiberRefs.getOrDefault(refs, FiberRef.currentContext)
    const init = Context.getOrElse(context, FetchHttpClient.RequestInit, () => fallback)
    return [
      setting(
        FiberRef.currentContext,
        Context.add(context, FetchHttpClient.RequestInit, { cache: "no-store", ...init, redirect: "manual" })
      ),
      setting(FiberRef.currentTracerEnabled, false),
      setting(Headers.currentRedactedNames, [
        ...FiberRefs.getOrDefault(refs, Headers.currentRedactedNames),
        ...SECRET_HEADERS
      ])
    ]
  })

/** Undoes {@link takeOver}. */
export const handBack = (before: FiberRefs.FiberRefs): Effect.Effect<void> => {
  const asBefore = <A>(ref: FiberRef.FiberRef<A>): Setting => setting(ref, FiberRefs.getOrDefault(before, ref))
  return update(() => [
    asBefore(FiberRef.currentContext),
    asBefore(FiberRef.currentTracerEnabled),
    asBefore(Headers.currentRedactedNames)
  ])
}
