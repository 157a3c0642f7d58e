import { SimulatorPromise } from "@effect-mobilepay/testing"
import { expect, it } from "@effect/vitest"

it("an unknown option is refused, with the nearest valid one that was not given", async () => {
  await expect(SimulatorPromise.start({ strick: false } as any)).rejects.toThrow('"strick". Did you mean "strict"?')
  const simulator = await SimulatorPromise.start()
  try {
    await expect(simulator.inject({ status: 500, tagret: "api" } as any)).rejects.toThrow('Did you mean "target"?')
    await expect(simulator.inject({ status: 500, times: 1, Times: 2 } as any)).rejects.toThrow(/mean "(?!times)/)
    expect((await fetch(`${simulator.url}/accesstoken/get`, { method: "POST" })).status).toBe(401)
  } finally {
    await simulator.close()
  }
})
