// The files in docs/examples, in the form for each major. A sample that a page links to opens with a header: a comment
// that says what it is, and has the command that runs it after a `$`.
import { existsSync, readFileSync } from "node:fs"

const HEADER = /^\/\*\n(.*?) \*\/\n+/ms

/** The samples are written for Effect 3. */
const PACKAGES_OF_4 = [
  ["@effect/platform-node@0.108", "@effect/platform-node@4.2"],
  ["@effect/vitest@0.30 vitest@3", "@effect/vitest@4.2 vitest@5"]
]

const read = (path) => {
  const url = new URL(`../${path}`, import.meta.url)
  return existsSync(url) ? readFileSync(url, "utf8") : undefined
}

/**
 * @param {string} source
 * @param {string} header
 */
const formOf = (source, header) => ({
  header,
  code: source.replace(HEADER, ""),
  command: /^ \* \$ (.*)$/m.exec(header)?.[1]
})

/** @param {string} file */
export const readSample = (file) => {
  const [written, derived] = ["", "effect4/derived/"].map((root) => read(`${root}docs/examples/${file}`))
  if (written === undefined || derived === undefined) throw new Error(`${file} is no sample, or has not been derived.`)
  const [header = "", lines = ""] = HEADER.exec(written) ?? []
  const headerOf4 = PACKAGES_OF_4.reduce((text, [three, four]) => text.replace(three, four), header)
  const [three, four] = [formOf(written, header), formOf(derived, headerOf4)]
  return {
    file,
    three,
    four,
    isSame: three.code === four.code && three.header === four.header,
    about: lines.replace(/^ \*(?: \$ .*| )?/gm, "").trim(),
    output: read(`docs/examples/output/${file.replace(/ts$/, "txt")}`)
  }
}

/** What is committed in docs/examples/effect4, so that a link can lead to it. */
export const fileFor4 = ({ file, four }) =>
  `// For Effect 4. \`npm run samples\` writes it from ../${file}, which is for Effect 3.\n${four.header}${four.code}`
