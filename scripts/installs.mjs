// Installs the packages outside the checkout, by each route that the docs give, and uses them there as a user would.
// Name parts to run only those. With --npm12, they run on npm 12. With --runtimes, the tour also runs on other Node
// versions, Bun and Deno.
import { switchToNpm } from "./installs/scratch.mjs"

const parts = ["commands", "effect3", "effect4", "manual", "registry"]
const named = parts.filter((part) => process.argv.includes(part))

if (process.argv.includes("--npm12")) switchToNpm(12)
for (const part of named.length > 0 ? named : parts) await import(`./installs/${part}.mjs`)
