/** The only thing that the store needs from a connection is to run a script, as ioredis's `eval` does. */
export interface Scripts {
  eval(script: string, numberOfKeys: number, ...keysAndArguments: Array<string>): Promise<unknown>
}
