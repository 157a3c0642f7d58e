import { SimulatorPromise } from "@effect-mobilepay/testing"
import { expect, it, vi } from "@effect/vitest"

it("an unknown option is named in a warning with the nearest valid one, and the rest still works", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {})
  const simulator = await SimulatorPromise.start({ strick: true } as any)
  try {
    await simulator.inject({ status: 503, times: 1, retryAfter: undefined })
    await simulator.inject({ status: 500, tagret: "api", retry_after: 1000, Times: 1 } as any)
    expect(warn.mock.calls.flat()).toEqual([
      'The simulator ignores the unknown option "strick". Did you mean "strict"?',
      `The simulator's inject ignores the unknown option "tagret". Did you mean "target"?`,
      `The simulator's inject ignores the unknown option "retry_after". Did you mean "retryAfter"?`,
      `The simulator's inject ignores the unknown option "Times". Did you mean "times"?`
    ])
    const ask = async () => (await fetch(`${simulator.url}/accesstoken/get`, { method: "POST" })).status
    expect([await ask(), await ask()]).toEqual([503, 500])
  } finally {
    warn.mockRestore()
    await simulator.close()
  }
})
