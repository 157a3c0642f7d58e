// Runs `npm run test:vendor` as a user does, against the strict simulator on loopback.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { SimulatorPromise } from "../packages/testing/dist/index.js"

const simulator = await SimulatorPromise.start()
const others = Object.entries(process.env).filter(([name]) => !name.startsWith("VIPPS_"))
const env = { ...Object.fromEntries(others), ...simulator.variables, VIPPS_TEST_PHONE_NUMBER: "4712345678" }
const [code] = await once(spawn("npm", ["run", "-s", "test:vendor"], { env, stdio: "inherit" }), "close")
await simulator.close()
process.exitCode = code ?? 1
