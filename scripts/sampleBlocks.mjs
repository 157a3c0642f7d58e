// The Markdown for a sample and its output. The pages, the site and the packages' READMEs all use it.
import { existsSync, readFileSync } from "node:fs"

const marked =
  /^(<!-- sample: (\S+) -->)\n(?:\n```ts\n.*?^```\n)?(?:\n<sub>[^\n]*<\/sub>\n)?(?:\nIt prints:\n\n```text\n.*?^```\n)?/gms

/** Two shell blocks in a row, each of which begins with a comment that names its major. */
const shellForBoth = /^```sh\n# Effect 4\n([^`]*)```\n\n```sh\n# Effect 3\n([^`]*)```\n/gm

const linkToSample = /\]\(examples\/(\S+)\.ts\)/g

const read = (path) => {
  const url = new URL(`../${path}`, import.meta.url)
  return existsSync(url) ? readFileSync(url, "utf8") : undefined
}

const block = (language, text) => `\n\`\`\`${language}\n${text}\`\`\`\n`
const note = (text) => `\n<sub>${text}</sub>\n`
const tabs = (language, four, three) =>
  `\n::: code-group\n${block(`${language} [Effect 4]`, four)}${block(`${language} [Effect 3]`, three)}\n:::\n`

const refill = (page, show) =>
  page.replace(marked, (_, line, file) => {
    const [three, four] = ["", "effect4/derived/"].map((root) => read(`${root}docs/examples/${file}`))
    if (three === undefined || four === undefined) throw new Error(`${file} is no sample, or has not been derived.`)
    const output = read(`docs/examples/output/${file.replace(/ts$/, "txt")}`)
    const printed = output === undefined ? "" : `\nIt prints:\n${block("text", output)}`
    return `${line}\n${show({ file, three, four })}${printed}`
  })

/** A page in the repository shows Effect 4, and links to the source in `folder`, which is written for Effect 3. */
export const forRepository = (page, folder) =>
  refill(page, ({ file, four, three }) => {
    const label = three === four ? "The same on Effect 3" : "For Effect 3"
    return block("ts", four) + note(`${label}: [${file}](${folder}/${file})`)
  })

/** A package's README goes into its tarball, so it shows the major that the package is built for. */
export const forPackage = (page, major) =>
  refill(page, ({ four, three }) => block("ts", major === 4 ? four : three) + note(`For Effect ${major}`))

/** The site shows both, as tabs. There, a link to a sample leads to a page of its own. */
export const forSite = (page) =>
  refill(page, ({ four, three }) => (three === four ? block("ts", three) : tabs("ts", four, three)))
    .replace(shellForBoth, (_, four, three) => tabs("sh", four, three))
    .replace(linkToSample, "](/samples/$1.html)")

export const withoutSamples = (page) => page.replace(marked, "")

/** @returns {Array<string>} */
export const linkedSamples = (page) => Array.from(withoutSamples(page).matchAll(linkToSample), ([, name]) => name)
