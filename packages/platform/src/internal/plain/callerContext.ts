/**
 * Runs the underlying fetch in the AsyncLocalStorage context of the call, where OpenTelemetry and Next.js look for their
 * request. A fiber may be woken in any other. A promise's callback runs in the context of whoever called `then`.
 */
const RUN = Symbol()

type Task = () => void

/** The same `init`, with a way back into the present context. */
export const withCallerContext = (init: RequestInit | undefined): RequestInit => {
  const tasks: Array<Task> = []
  let wake: Task
  const listen = (): void =>
    void new Promise<void>((resolve) => (wake = resolve)).then(() => {
      listen()
      for (const task of tasks.splice(0)) task()
    })
  listen()
  const run = (task: Task): void => {
    tasks.push(task)
    wake()
  }
  return { ...init, [RUN]: run } as RequestInit
}

/** With no fetch, it takes the global one at each call, since frameworks and mocks replace that. */
export const inCallerContext =
  (given: typeof fetch | undefined): typeof fetch =>
  (input, marked) => {
    const { [RUN]: run, ...init } = marked as RequestInit & { readonly [RUN]?: (task: Task) => void }
    const send = async (): Promise<Response> => (given ?? fetch)(input, init)
    return run === undefined ? send() : new Promise((resolve) => run(() => resolve(send())))
  }
