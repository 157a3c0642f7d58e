// Runs Node with these arguments, on a version that Effect 4's tools accept. One is fetched from npm if this is too old.
import { spawnSync } from "node:child_process"

const [major, minor] = process.versions.node.split(".").map(Number)
const isNewEnough = major > 22 || (major === 22 && minor >= 19)
const [command, ...first] = isNewEnough ? [process.execPath] : ["npx", "-y", "-p", "node@24", "node"]
process.exitCode = spawnSync(command, [...first, ...process.argv.slice(2)], { stdio: "inherit" }).status ?? 1
