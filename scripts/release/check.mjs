// Checks a tarball as a registry and its users will see it.
import assert from "node:assert/strict"
import { execFileSync } from "node:child_process"
import { tmpdir } from "node:os"
import { fileURLToPath } from "node:url"

const tool = (name) => fileURLToPath(new URL(`../../test/node_modules/.bin/${name}`, import.meta.url))

const run = (command, ...args) => {
  try {
    return execFileSync(command, args, { cwd: tmpdir(), encoding: "utf8", stdio: "pipe" })
  } catch (error) {
    throw new Error(`${[command, ...args].join(" ")} failed:\n${error.stdout}${error.stderr}`)
  }
}

export const checkTarball = ({ file, major, name }) => {
  const read = (path) => run("tar", "-xzOf", file, `package/${path}`)
  const [manifest, readme] = [JSON.parse(read("package.json")), read("README.md")]
  const isCommand = "bin" in manifest

  assert(manifest.keywords.length > 0 && manifest.license, `${name} needs keywords and a licence field`)
  assert.match(read("LICENSE"), /MIT License/, `${name} needs its licence`)
  assert(new RegExp(`^npm install .*${name}`, "m").test(readme), `${name}'s README needs an install line`)
  assert(isCommand || readme.includes(`For Effect ${major}`), `${name}'s README needs a sample for Effect ${major}`)
  assert.doesNotMatch(readme, /\]\((?!https:\/\/|#)/, `${name}'s README has a link that works only in the repository`)

  run(tool("publint"), "--strict", file)
  // The command has no types to check.
  if (!isCommand) run(tool("attw"), "--profile", major === 4 ? "esm-only" : "strict", file)
}
