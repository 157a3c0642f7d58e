import * as Duration from "effect/Duration"
import { gatewayError, json, type Outgoing, type Target } from "../http/message.js"

export interface Fault {
  readonly status: number | "hang" | "drop"
  readonly body?: string | object | undefined
  readonly retryAfter?: Duration.DurationInput | undefined
  readonly target?: Target | undefined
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

  /** The fault that the next request for this target meets, if any. */
  take(target: Target): Fault | undefined {
    const queued = this.#queued.find(({ fault, remaining }) => remaining > 0 && (fault.target ?? "token") === target)
    if (queued !== undefined) queued.remaining--
    return queued?.fault
  }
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
