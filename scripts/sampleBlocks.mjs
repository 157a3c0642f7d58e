// The Markdown for a sample and its output. The pages, the site and the packages' READMEs all use it.
import { readSample } from "./sampleFiles.mjs"

const marked =
  /^(<!-- sample: (\S+) -->)\n(?:\n```ts\n.*?^```\n)?(?:\n<sub>[^\n]*<\/sub>\n)?(?:\nIt prints:\n\n```text\n.*?^```\n)?/gms

/** Two shell blocks in a row, each of which begins with a comment that names its major. */
const shellForBoth = /^```sh\n# Effect 4\n([^`]*)```\n\n```sh\n# Effect 3\n([^`]*)```\n/gm

const linkToSample = /\]\((?:docs\/)?examples\/(?:effect4\/)?([\w.-]+)\.ts\)/g

const block = (language, text) => `\n\`\`\`${language}\n${text}\`\`\`\n`
const note = (text) => `\n<sub>${text}</sub>\n`
const tabs = (language, four, three) =>
  four === three
    ? block(language, four)
    : `\n::: code-group\n${block(`${language} [Effect 4]`, four)}${block(`${language} [Effect 3]`, three)}\n:::\n`

const refill = (page, show) =>
  page.replace(marked, (_, line, file) => {
    const sample = readSample(file)
    const printed = sample.output === undefined ? "" : `\nIt prints:\n${block("text", sample.output)}`
    return `${line}\n${show(sample)}${printed}`
  })

/** A page in the repository shows Effect 4 and links to it. Only a note that says so leads to Effect 3. */
export const forRepository = (page, folder) => {
  const linkFor4 = (_, name) => `](${folder}/${readSample(`${name}.ts`).isSame ? "" : "effect4/"}${name}.ts)`
  return refill(page.replace(linkToSample, linkFor4), ({ file, four, isSame }) => {
    const label = isSame ? "The same on Effect 3" : "For Effect 3"
    return block("ts", four.code) + note(`${label}: [${file}](${folder}/${file})`)
  })
}

/** A package's README goes into its tarball, so it shows the major that the package is built for. */
export const forPackage = (page, major) =>
  refill(page, ({ four, three }) => block("ts", (major === 4 ? four : three).code) + note(`For Effect ${major}`))

/** The site shows both, as tabs. There, a link to a sample leads to a page of its own. */
export const forSite = (page) =>
  refill(page, ({ four, three }) => tabs("ts", four.code, three.code))
    .replace(shellForBoth, (_, four, three) => tabs("sh", four, three))
    .replace(linkToSample, "](/samples/$1.html)")

/** That page. `back` has a link to each place where the manual names the sample. */
export const pageOfSample = (file, back) => {
  const { about, four, three } = readSample(file)
  const run = four.command && `\nSave it under this name in [your app](/getting-started#install), and run:\n`
  const command = run ? run + tabs("sh", `${four.command}\n`, `${three.command}\n`) : ""
  return `# ${file}\n\n← Back to ${back}\n\n${about}\n${command}\n<!-- sample: ${file} -->\n`
}

export const withoutSamples = (page) => page.replace(marked, "")

/** @returns {Array<string>} */
export const shownSamples = (page) => Array.from(page.matchAll(marked), ([, , file]) => file)

/** @returns {Array<string>} */
export const linkedSamples = (page) =>
  Array.from(withoutSamples(page).matchAll(linkToSample), ([, name]) => `${name}.ts`)

/** Links to code that is no sample, and so is known to run on neither major. */
export const otherLinksToCode = (page) =>
  withoutSamples(page)
    .replace(linkToSample, "")
    .match(/(?<=\]\(|\]: )(?!https?:)[^\s)]+\.[cm]?[jt]sx?\b/g) ?? []
