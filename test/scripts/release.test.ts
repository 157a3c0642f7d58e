/** The manifests that are published, and the derivation of the Effect 4 build. */
import { readFileSync } from "node:fs"
import { describe, expect, it } from "@effect/vitest"
import * as renames from "../../effect4/renames.mjs"
import { makeRewriter } from "../../effect4/rewrite.mjs"
import { installLine, publishedManifest, versionFor } from "../../scripts/release/manifests.mjs"
import { inRepository } from "../support/process.js"

const source = JSON.parse(readFileSync(inRepository("packages/platform/package.json"), "utf8"))

describe("a published manifest", () => {
  it("has the one version, in the form for its major, and so have its siblings", () => {
    for (const major of [3, 4]) {
      const manifest = publishedManifest(source, major, { version: "3.10.2" })
      expect(manifest).toMatchObject({
        version: `${major}.10.2`,
        peerDependencies: { "@effect-mobilepay/core": `^${major}.10.2` }
      })
      expect(["private", "devDependencies", "repository"].filter((field) => field in manifest)).toEqual([])
    }
    expect(() => versionFor(4, "1.0.0")).toThrow("must be 3.N.P")
  })

  it("names the repository once the root package does", () => {
    const url = "git+https://git.example/shop/effect-mobilepay.git"
    for (const repository of [url, { url }]) {
      const manifest = publishedManifest(source, 3, { version: "3.1.0", repository })
      expect(manifest.repository).toEqual({ type: "git", url, directory: "packages/platform" })
    }
  })

  it("gives an install line with the tag and the peers of its major", () => {
    expect(installLine(source, 3)).toBe(
      "npm install @effect-mobilepay/platform@effect3 @effect-mobilepay/core@effect3 @effect/platform@0.97 effect@3.22"
    )
  })
})

describe("the Effect 4 form of .left and .right", () => {
  const rewrite = (code: string) =>
    makeRewriter(renames)("packages/a.ts", `import * as Either from "effect/Either"\n${code}`)

  it("is .failure and .success on an Either", () => {
    expect(rewrite("const f = (e) => (Either.isLeft(e) ? e.left : e?.right)")).toContain(
      "Result.isFailure(e) ? e.failure : e?.success"
    )
  })

  it.each(["const f = (box) => box.left", "const f = (e, box) => Either.isLeft(e) && box.right"])(
    "is reported in %s",
    (code) => {
      expect(() => rewrite(code)).toThrow(/packages\/a\.ts:2: box\.\w+ may not be a side of an Either/)
    }
  )

  it("is left alone in a declaration or a destructuring", () => {
    expect(rewrite("const { left } = { left: 1, right: 2 }")).toContain("const { left } = { left: 1, right: 2 }")
  })
})
