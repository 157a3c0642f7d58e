// Writes a page for each sample that the manual links to. They are real files, because the search skips dynamic routes.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { linkedSamples, pageOfSample } from "../../scripts/sampleBlocks.mjs"

const docs = new URL("..", import.meta.url)
const folder = new URL("samples/", docs)
const pages = readdirSync(docs).filter((name) => name.endsWith(".md"))

/** A sample's page is not in the sidebar, so it has no next page. It links back to the manual instead. */
const FRONT_MATTER = "---\nprev: false\nnext: false\n---\n\n"

/** Returns the anchor that VitePress gives a heading. */
const anchorOf = (title) => title.toLowerCase().replace(/\W+/g, "-").replace(/^-|-$/g, "")

/** Returns each sample that the page links to, with a link back to that section. */
const linksIn = (page) =>
  readFileSync(new URL(page, docs), "utf8")
    .split(/^#{1,3} /m)
    .flatMap((section) => {
      const [title] = section.split("\n")
      return linkedSamples(section).map((file) => [file, `[${title}](/${page}#${anchorOf(title)})`])
    })

rmSync(folder, { recursive: true, force: true })
mkdirSync(folder)
const links = pages.flatMap(linksIn)
for (const file of new Set(links.map(([name]) => name))) {
  const back = [...new Set(links.filter(([name]) => name === file).map(([, link]) => link))].join(", ")
  writeFileSync(new URL(file.replace(/\.ts$/, ".md"), folder), FRONT_MATTER + pageOfSample(file, back))
}
