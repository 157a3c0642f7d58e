/** The routes that a test adds. */
import * as Effect from "effect/Effect"
import { type Incoming, json, type Outgoing, problem, withoutSecrets } from "../http/message.js"

interface OwnAnswer {
  readonly status?: number | undefined
  readonly headers?: Readonly<Record<string, string>> | undefined
  readonly body?: string | object | undefined
}

export interface OwnRoute {
  readonly method: string
  readonly path: string | RegExp
  readonly answer: (request: Incoming) => OwnAnswer | Effect.Effect<OwnAnswer>
}

export const matches = ({ method, path }: OwnRoute, request: Incoming): boolean => {
  if (method.toUpperCase() !== request.method) return false
  return typeof path === "string" ? path === request.path : request.path.search(path) >= 0
}

export const answerOf = (route: OwnRoute, request: Incoming): Effect.Effect<Outgoing> =>
  Effect.suspend(() => {
    const given = route.answer({ ...request, headers: withoutSecrets(request.headers) })
    return Effect.isEffect(given) ? given : Effect.succeed(given)
  }).pipe(
    Effect.map(({ body, headers, status = 200 }) => {
      const plain = typeof body === "object" ? json(status, body) : { status, headers: {}, body: body ?? "" }
      // The constructor throws on a status or a header that cannot be sent.
      const checked = new Response(null, { status, headers: { ...headers } })
      return { ...plain, headers: { ...plain.headers, ...Object.fromEntries(checked.headers) } }
    }),
    Effect.catchAllDefect((defect) => Effect.succeed(problem(500, `The test's own route failed: ${String(defect)}`)))
  )
