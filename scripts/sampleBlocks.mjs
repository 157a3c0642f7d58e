// The Markdown for a sample and its output. The pages, the site and the Effect 4 packages' READMEs all use it.
import { existsSync, readFileSync } from "node:fs"

const marked =
  /^(<!-- sample: (\S+)(?: for (Effect 4|both))? -->)\n(?:\n::: code-group\n.*?^:::\n|\n```ts\n.*?^```\n)?(?:\nIt prints:\n\n```text\n.*?^```\n)?/gms

const read = (path) => {
  const url = new URL(`../${path}`, import.meta.url)
  return existsSync(url) ? readFileSync(url, "utf8") : undefined
}

const block = (language, text) => `\n\`\`\`${language}\n${text}\`\`\`\n`

const codeOf = (file, majors) => {
  const [three, four] = ["", "effect4/derived/"].map((root) => read(`${root}docs/examples/${file}`))
  if (three === undefined || four === undefined) throw new Error(`${file} is no sample, or has not been derived.`)
  if (majors === "Effect 4") return block("ts", four)
  if (majors === undefined || three === four) return block("ts", three)
  return `\n::: code-group\n${block("ts [Effect 4]", four)}${block("ts [Effect 3]", three)}\n:::\n`
}

/** `majors` overrides what each sample's own line asks for. With neither, a sample is as it was written, for Effect 3. */
export const refill = (page, majors) =>
  page.replace(marked, (_, line, file, asked) => {
    const output = read(`docs/examples/output/${file.replace(/ts$/, "txt")}`)
    return `${line}\n${codeOf(file, majors ?? asked)}${output === undefined ? "" : `\nIt prints:\n${block("text", output)}`}`
  })

export const withoutSamples = (page) => page.replace(marked, "")
