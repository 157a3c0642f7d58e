import * as Duration from "effect/Duration"
import { gatewayError, type Incoming, json, type Outgoing, type Target } from "../http/message.js"

export interface Fault {
  readonly status: number | "hang" | "drop"
  readonly body?: string | object | undefined
  readonly retryAfter?: Duration.DurationInput | undefined
  readonly target?: Target | undefined
  readonly method?: string | undefined
  readonly path?: string | RegExp | undefined
  readonly times?: number | undefined
  readonly processed?: boolean | undefined
}

/** The faults that a test has queued. */
export class Faults {
  #queued: Array<{ readonly fault: Fault; remaining: number }> = []

  add(fault: Fault): void {
    this.#queued.push({ fault, remaining: fault.times ?? Infinity })
  }

  clear(): void {
    this.#queued = []
  }

  /** Returns the fault that this request meets, if any, and counts it as used. */
  take(request: Incoming, target: Target): Fault | undefined {
    const queued = this.#queued.find(({ fault, remaining }) => remaining > 0 && affects(fault, request, target))
    if (queued !== undefined) queued.remaining--
    return queued?.fault
  }
}

const affects = (fault: Fault, request: Incoming, target: Target): boolean => {
  const { method, path } = fault
  // A path says by itself whether it is that of a token endpoint.
  const impliedTarget = path === undefined ? (method === undefined ? "token" : "api") : target
  if ((fault.target ?? impliedTarget) !== target) return false
  if (method !== undefined && method.toUpperCase() !== request.method) return false
  if (path === undefined) return true
  return typeof path === "string" ? request.path.endsWith(path) : request.path.search(path) >= 0
}

const answerWith = (status: number, body: Fault["body"]): Outgoing => {
  if (body === undefined) return gatewayError(status, "A fault was injected.")
  return typeof body === "string" ? { status, headers: { "content-type": "text/plain" }, body } : json(status, body)
}

export const faultyAnswer = (status: number, { body, retryAfter }: Fault): Outgoing => {
  const answer = answerWith(status, body)
  if (retryAfter === undefined) return answer
  const seconds = Math.ceil(Duration.toSeconds(retryAfter))
  return { ...answer, headers: { ...answer.headers, "retry-after": String(seconds) } }
}
