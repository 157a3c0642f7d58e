import { readdirSync, readFileSync } from "node:fs"
import { describe, expect, it } from "@effect/vitest"
import ts from "typescript"
import { breakingChanges } from "../support/apiChanges.js"
import { git, LAST_RELEASE, releases } from "../support/history.mjs"
import { isEffect4 } from "../support/major.js"
import { inRepository, inWrittenSource } from "../support/process.js"

const printer = ts.createPrinter({ removeComments: true })

const pathOf = (name: string) => `packages/${name}/public-api${isEffect4 ? "-effect4" : ""}.txt`

/** The package's declarations as they are built now. */
const recordOf = (name: string) => {
  const folder = inRepository(`packages/${name}`)
  const modules = readdirSync(`${folder}/src`).filter((file) => file.endsWith(".ts"))
  const declarations = modules.toSorted().map((file) => {
    const text = readFileSync(`${folder}/dist/${file.replace(/ts$/, "d.ts")}`, "utf8")
    return `// ${file}\n${printer.printFile(ts.createSourceFile(file, text, ts.ScriptTarget.Latest))}`
  })
  const { exports } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"))
  const entryPoints = Object.keys(exports).filter((path) => exports[path] !== null)
  return [`// Entry points: ${entryPoints.join(" ")}\n`, ...declarations].join("\n")
}

// The comparison with the release comes first, so that `--update` cannot record a removal.
it.each(["core", "platform", "redis", "testing"])(
  "the public API of %s keeps all that was released, and is as recorded",
  async (name) => {
    const record = recordOf(name)
    expect(record).not.toContain("internal/")
    if (releases.includes(LAST_RELEASE)) {
      expect(breakingChanges(git("show", `${LAST_RELEASE}:${pathOf(name)}`).stdout, record)).toEqual([])
    }
    await expect(record).toMatchFileSnapshot(inWrittenSource(pathOf(name)))
  }
)

describe("the comparison with a release", () => {
  const released = `// Entry points: . ./*

// Shop.ts
export interface Options {
    readonly name?: string | undefined;
}
export declare const open: (options?: Options) => void;
export declare class Closed {
    get message(): string;
}

// index.ts
export * as Shop from "./Shop.js";
`

  it.each([
    ["export declare const open", "export declare const start", "Shop.open was removed"],
    ["export declare const open", "declare const open", "Shop.open was narrowed or changed"],
    ["    readonly name?: string | undefined;", "", "the type Shop.Options.name was removed"],
    ["name?: string | undefined", "name?: string", "the type Shop.Options.name was narrowed or changed"],
    ["name?:", "name:", "the type Shop.Options.name became required"],
    ["Options {", "Options { readonly id: string;", "the type Shop.Options.id is a new required member"],
    ["options?: Options", "options: Options", "Shop.open has a new required parameter"],
    ["get message(): string;", "", "Shop.Closed.message was removed"],
    ['export * as Shop from "./Shop.js";', "", "index.Shop was removed"],
    [" ./*", "", "the entry point ./* was removed"]
  ])("reports %j becoming %j", (from, to, change) => {
    expect(breakingChanges(released, released.replace(from, to))).toEqual([change])
  })

  it.each([
    ["string | undefined", "string | URL | undefined"],
    ["Options {", "Options { readonly id?: string;"],
    ["options?: Options", "options?: Options, more?: number"],
    ["export declare class", "export interface Till { readonly id: string }\nexport declare class"]
  ])("accepts %j becoming %j", (from, to) => {
    expect(breakingChanges(released, released.replace(from, to))).toEqual([])
  })
})
