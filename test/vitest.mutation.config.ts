import { defineConfig } from "vitest/config"
import base from "./vitest.config.js"

// Core's own tests, which never wait on a real clock: one that takes seconds has hung.
export default defineConfig({
  ...base,
  root: import.meta.dirname,
  test: { include: ["core/all.mutation.ts"], testTimeout: 5000, hookTimeout: 500 }
})
