import { readdirSync, readFileSync } from "node:fs"
import { posix } from "node:path"
import { expect, it } from "@effect/vitest"
import { inRepository } from "../support/process.js"

/** What each of platform's folders may import, beside itself and the single files that are in no folder. */
const allowed: Record<string, Array<string>> = {
  config: [],
  secrets: [],
  rules: ["config", "secrets"],
  transport: ["config", "secrets", "rules"],
  token: ["config", "secrets", "rules", "transport"],
  callers: ["config", "rules", "transport", "token"],
  call: ["config", "secrets", "rules", "transport", "callers"],
  effect: ["rules", "transport", "callers", "call"],
  webhooks: ["rules", "call"],
  plain: ["..", "config", "rules", "transport", "token", "callers", "call", "effect"]
}

it("imports between platform's folders point one way", () => {
  const internal = inRepository("packages/platform/src/internal")
  const files = readdirSync(internal, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"))
  const wrong = files.flatMap((file) => {
    const [folder] = file.split("/")
    const imports = readFileSync(`${internal}/${file}`, "utf8").matchAll(/from "(\.[^"]+)"/g)
    const targets = Array.from(imports, ([, path]) => posix.join(posix.dirname(file), path).split("/")[0])
    return targets
      .filter((target) => !target.endsWith(".js") && ![folder, ...(allowed[folder] ?? [])].includes(target))
      .map((target) => `${file}: ${target}`)
  })
  expect([files.length > 20, wrong]).toEqual([true, []])
})
