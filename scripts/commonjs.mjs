// Adds cjs/ to a built folder: the same modules as CommonJS, with their own copy of the types.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import ts from "typescript"

const [built] = process.argv.slice(2)
const target = join(built, "cjs")
rmSync(target, { recursive: true, force: true })

// With esModuleInterop, each use of an Effect function would go through a getter.
const compilerOptions = { target: "ES2022", module: "CommonJS", esModuleInterop: false }

for (const file of readdirSync(built, { recursive: true }).filter((name) => /\.(?:js|d\.ts)$/.test(name))) {
  const text = readFileSync(join(built, file), "utf8").replace(/^\/\/# sourceMappingURL=.*$/m, "")
  mkdirSync(dirname(join(target, file)), { recursive: true })
  writeFileSync(
    join(target, file),
    file.endsWith(".js") ? ts.transpileModule(text, { compilerOptions }).outputText : text
  )
}
writeFileSync(join(target, "package.json"), '{ "type": "commonjs", "sideEffects": false }\n')
