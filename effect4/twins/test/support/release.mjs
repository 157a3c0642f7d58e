// The first release runs on Effect 3, so it is built beside the written tests.
export * from "../../../../test/support/release.mjs"
