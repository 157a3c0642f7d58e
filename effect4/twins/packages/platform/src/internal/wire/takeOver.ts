/** The fiber's settings that must differ while the app's HttpClient carries credentials. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as FetchHttpClient from "effect/http/FetchHttpClient"
import * as Headers from "effect/http/Headers"
import * as References from "effect/References"

const SECRET_HEADERS = ["authorization", "client_secret", "ocp-apim-subscription-key"]

/**
 * Turns off the client's own span, fetch's following of redirects and its cache (Next.js would write tokens to disk),
 * and hides our headers from the app's logs. It must run inside the wrappers of the app's client: there it sees the
 * app's `RequestInit`, and nothing overrides it.
 */
export const takeOver = (fallback: RequestInit | undefined): Effect.Effect<void> =>
  Effect.withFiberSucceed((fiber) => {
    const init = Context.getOrElse(fiber.context, FetchHttpClient.RequestInit, () => fallback)
    fiber.setContext(
      fiber.context.pipe(
        Context.add(FetchHttpClient.RequestInit, { cache: "no-store", ...init, redirect: "manual" }),
        Context.add(References.TracerEnabled, false),
        Context.add(Headers.CurrentRedactedNames, [...fiber.getRef(Headers.CurrentRedactedNames), ...SECRET_HEADERS])
      )
    )
  })

/** Undoes {@link takeOver}. */
export const handBack = (before: Context.Context<never>): Effect.Effect<void> =>
  Effect.withFiberSucceed((fiber) => fiber.setContext(before))
