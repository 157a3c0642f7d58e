import { readdirSync, readFileSync } from "node:fs"
import { posix } from "node:path"
import { expect, it } from "@effect/vitest"
import { inRepository } from "../support/process.js"

/** What each of platform's folders may import, beside itself. */
const allowed: Record<string, Array<string>> = {
  "hashes.ts": [],
  config: [],
  rules: ["config"],
  http: ["rules"],
  wire: ["config", "rules", "http"],
  token: ["config", "rules", "http", "wire", "hashes.js"],
  callers: ["config", "rules", "wire", "token"],
  calls: ["rules", "http", "wire", "callers"],
  web: ["rules", "http", "wire"],
  registration: ["rules", "http", "wire"],
  webhooks: ["http", "hashes.js"],
  plain: ["config", "rules", "http", "wire", "callers", "web"],
  // These stand on the public modules.
  promises: ["..", "callers", "config", "http", "plain"]
}

it("imports between platform's folders point one way", () => {
  const internal = inRepository("packages/platform/src/internal")
  const files = readdirSync(internal, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"))
  const wrong = files.flatMap((file) => {
    const [folder] = file.split("/")
    const imports = readFileSync(`${internal}/${file}`, "utf8").matchAll(/from "(\.[^"]+)"/g)
    const targets = Array.from(imports, ([, path]) => posix.join(posix.dirname(file), path).split("/")[0])
    return targets
      .filter((target) => ![folder, ...allowed[folder]].includes(target))
      .map((target) => `${file}: ${target}`)
  })
  expect([files.length > 20, wrong]).toEqual([true, []])
})
