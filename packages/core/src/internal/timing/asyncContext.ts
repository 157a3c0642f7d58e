/**
 * Keeps AsyncLocalStorage stores where they belong, with no `node:` module: a promise's callback runs in the context
 * of whoever called `then`, and not of whoever resolved the promise.
 */

type Task = () => void

/** A callback that runs, once and in a microtask, in the context in which it was made. */
export const inOwnContext = <A>(callback: (value: A) => void): ((value: A) => void) => {
  let call: (boxed: readonly [A]) => void
  const called = new Promise<readonly [A]>((resolve) => {
    call = resolve
  })
  void called.then(([value]) => callback(value))
  return (value) => call([value])
}

let batch: Array<Task> | undefined
/** Made while this module loads, and after that only by its own callback. So it never has a caller's context. */
let runAtRoot: ((tasks: Array<Task>) => void) | undefined

const run = (tasks: Array<Task>): void => {
  if (batch !== tasks) return
  batch = undefined
  for (const task of tasks) task()
}

const listen = (): void => {
  runAtRoot = inOwnContext((tasks) => {
    listen()
    run(tasks)
  })
}

/** There, timers and promises die with the request that made them, and so does the work that a context could stick to. */
export const isOnWorkers: boolean = globalThis.navigator?.userAgent === "Cloudflare-Workers"

if (!isOnWorkers) listen()

/** Runs the task in a microtask, in the context in which this module was loaded. */
export const detached = (task: Task): void => {
  if (batch !== undefined) {
    batch.push(task)
    return
  }
  const tasks = [task]
  batch = tasks
  runAtRoot?.(tasks)
  // For a host that drops the promise.
  void Promise.resolve(tasks).then(run)
}
