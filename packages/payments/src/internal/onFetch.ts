/** Runs an operation's steps on the `fetch` of a plain client. */
import * as Either from "effect/Either"
import { type Reply, responseIn } from "./replies.js"
import type { Request, Steps } from "./steps.js"

interface Caller {
  readonly fetch: typeof fetch
}

export const runOnFetch = async <A>(caller: Caller, steps: Steps<A, unknown, unknown>): Promise<A> => {
  let step = steps.next()
  while (!step.done) step = steps.next(await send(caller, step.value))
  return valueOrThrow(step.value)
}

export const valueOrThrow = <A>(result: Either.Either<A, unknown>): A => {
  if (Either.isLeft(result)) throw result.left
  return result.right
}

const send = async (caller: Caller, { path, ...init }: Request): Promise<Reply<unknown>> => {
  try {
    const response = await caller.fetch(path, init)
    return { status: response.status, text: await response.text() }
  } catch (error) {
    const response = responseIn(error)
    return response === undefined ? { error } : { status: response.status, text: "" }
  }
}
