export * as Simulator from "./Simulator.js"
export * as TestTokenProvider from "./TestTokenProvider.js"
export * as TestTokenStore from "./TestTokenStore.js"
