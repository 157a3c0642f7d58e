import { readdirSync, readFileSync } from "node:fs"
import { linkedSamples, pageOfSample } from "../../scripts/sampleBlocks.mjs"

const docs = new URL("..", import.meta.url)
const pages = readdirSync(docs).filter((name) => name.endsWith(".md"))

/** As VitePress makes it. */
const anchorOf = (title: string): string => title.toLowerCase().replace(/\W+/g, "-")

/** Each sample that the page links to, with a link back to that section. */
const linksIn = (page: string): Array<[file: string, back: string]> =>
  readFileSync(new URL(page, docs), "utf8")
    .split(/^#{1,3} /m)
    .flatMap((section) => {
      const [title = ""] = section.split("\n")
      return linkedSamples(section).map((file): [string, string] => [file, `[${title}](/${page}#${anchorOf(title)})`])
    })

/** A page for each sample that the manual links to. */
export default {
  paths: () =>
    Array.from(new Map(pages.flatMap(linksIn)), ([file, back]) => ({
      params: { name: file.replace(/\.ts$/, "") },
      content: pageOfSample(file, back)
    }))
}
