import { afterAll, beforeAll, expect, vi } from "@effect/vitest"

/** For the tests of this `describe`, the runtime has no hashes but Web Crypto's. */
export const useWebCrypto = () => {
  const digest = crypto.subtle.digest.bind(crypto.subtle)
  let digests = 0
  beforeAll(() => {
    vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined)
    vi.spyOn(crypto.subtle, "digest").mockImplementation((...args) => {
      digests++
      return digest(...args)
    })
  })
  afterAll(() => {
    vi.restoreAllMocks()
    expect(digests).toBeGreaterThan(0)
  })
}
