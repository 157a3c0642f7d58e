/**
 * Controls which AsyncLocalStorage context code runs in, without using a `node:` module. It relies on one rule: a
 * promise's callback runs in the context of the code that called `then`, and not of the code that resolved the promise.
 */

type Task = () => void

/** Wraps a callback so that it runs once, in a microtask, in the async context in which it was wrapped. */
export const inOwnContext = <A>(callback: (value: A) => void): ((value: A) => void) => {
  let call: (boxed: readonly [A]) => void
  const called = new Promise<readonly [A]>((resolve) => {
    call = resolve
  })
  void called.then(([value]) => callback(value))
  return (value) => call([value])
}

let batch: Array<Task> | undefined
/**
 * This function is first made while the module loads, and later only by its own callback, so it never has a caller's
 * context.
 */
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

/** Whether this is Cloudflare Workers, where timers and promises die with the request that made them. */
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
  // This fallback runs the tasks on a host that has dropped the first promise.
  void Promise.resolve(tasks).then(run)
}
