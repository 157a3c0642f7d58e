import { setUps, testEveryFailure } from "./leaks.js"

// secrets.test.ts has the first.
testEveryFailure(setUps.slice(1))
