import { spawn } from "node:child_process"
import { fileURLToPath } from "node:url"
import { Effect } from "effect"
import { TO_REPOSITORY } from "./major.js"

export const inRepository = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

/** The same on Effect 3, and in the source that is written and not derived. */
export const inWrittenSource = (path: string) => inRepository(`${TO_REPOSITORY}/${path}`)

/** Starts Node with these variables and none of the developer's. The process is killed when the scope closes. */
export const startNode = (args: Array<string>, variables: Record<string, string | undefined> = {}) =>
  Effect.acquireRelease(
    Effect.sync(() => {
      const child = spawn(process.execPath, args, {
        cwd: inRepository("test"),
        env: { PATH: process.env.PATH, ...variables }
      })
      const output = { stdout: "", stderr: "" }
      child.stdout.on("data", (chunk) => (output.stdout += chunk))
      child.stderr.on("data", (chunk) => (output.stderr += chunk))
      const closed = new Promise<number | null>((resolve) => child.on("close", resolve))
      const exit = Effect.promise(async () => ({ code: await closed, ...output }))
      const printed = (pattern: RegExp) =>
        eventually(
          Effect.sync(() => {
            if (child.exitCode !== null) throw new Error(`The process ended early: ${output.stderr}${output.stdout}`)
            return pattern.exec(output.stdout)
          })
        )
      return { child, exit, output, printed }
    }),
    ({ child, exit }) =>
      Effect.zipRight(
        Effect.sync(() => child.kill("SIGKILL")),
        exit
      )
  )

export const runNode = (...args: Parameters<typeof startNode>) =>
  Effect.scoped(Effect.flatMap(startNode(...args), ({ exit }) => exit))

/** Asks again until the answer is truthy. */
export const eventually = <A, E, R>(ask: Effect.Effect<A, E, R>): Effect.Effect<NonNullable<A>, E, R> =>
  Effect.flatMap(ask, (answer) => (answer ? Effect.succeed(answer) : Effect.delay(eventually(ask), 20)))
