/** All that the store needs of a connection: to run a script, as ioredis's `eval` does. */
export interface Scripts {
  eval(script: string, numberOfKeys: number, ...keysAndArguments: Array<string>): Promise<unknown>
}
