import { readdirSync, readFileSync } from "node:fs"
import { linkedSamples } from "../../scripts/sampleBlocks.mjs"

const docs = new URL("..", import.meta.url)
const pages = readdirSync(docs).filter((name) => name.endsWith(".md"))
const names = pages.flatMap((page) => linkedSamples(readFileSync(new URL(page, docs), "utf8")))

/** A page for each sample that the manual links to and does not show. */
export default {
  paths: () => names.map((name) => ({ params: { name }, content: `# ${name}.ts\n\n<!-- sample: ${name}.ts -->\n` }))
}
