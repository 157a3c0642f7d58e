/** A process that is busy with its own work does not blame the store. redis/coldStart.scale.test.ts has this on Redis. */
import { setImmediate } from "node:timers/promises"
import { TokenProvider, TokenSource, TokenStore } from "@effect-mobilepay/core"
import { expect, it, vi } from "@effect/vitest"
import { Effect, Layer, ManagedRuntime } from "effect"
import { DK, FakeSource, merchant } from "../support/source.js"
import { Telemetry } from "../support/telemetry.js"

it.each([
  { isBusy: true, othersRespond: true, takes: 1000, isDown: false },
  { isBusy: false, othersRespond: true, takes: 1000, isDown: true },
  { isBusy: true, othersRespond: false, takes: 1000, isDown: true },
  { isBusy: true, othersRespond: true, takes: 6000, isDown: true }
])(
  "one slow read counts as an outage of the store, or does not: %j",
  async ({ isBusy, isDown, othersRespond, takes }) => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] })
    const began = Date.now()
    const utilization = () => ({ active: 60_000 + (isBusy ? Date.now() - began : 0), idle: 0, utilization: 0 })
    vi.spyOn(performance, "eventLoopUtilization").mockImplementation(utilization)

    const memory = TokenStore.makeMemory()
    const get = (key: string) => (key.startsWith(DK) ? Effect.delay(memory.get(key), takes) : memory.get(key))
    const telemetry = new Telemetry()
    const runtime = ManagedRuntime.make(
      Layer.provide(TokenProvider.layerShared(), [
        Layer.succeed(TokenSource.TokenSource, new FakeSource().service),
        Layer.succeed(TokenStore.TokenStore, { ...memory, get }),
        telemetry.layer
      ])
    )
    try {
      await runtime.runPromise(TokenProvider.token)
      runtime.runFork(TokenProvider.tokenFor(DK))
      for (let step = 0; step < takes / 50; step++) {
        if (othersRespond) runtime.runFork(TokenProvider.tokenFor(merchant(step)))
        for (let turn = 0; turn < 4; turn++) await setImmediate()
        vi.advanceTimersByTime(50)
      }
      expect(telemetry.lines()).toEqual(isDown ? [expect.stringContaining("store is unavailable")] : [])
    } finally {
      vi.useRealTimers()
      vi.restoreAllMocks()
      await runtime.dispose()
    }
  }
)
