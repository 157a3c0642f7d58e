import { type DefaultTheme, defineConfig } from "vitepress"
import { forSite } from "../../scripts/sampleBlocks.mjs"
import reference from "../api/typedoc-sidebar.json" with { type: "json" }
import { hovers } from "./hovers.js"
import { search } from "./search.js"
import { labelCells } from "./tables.js"

const pages = (titles: Record<string, string>) =>
  Object.entries(titles).map(([name, text]) => ({ text, link: `/${name}` }))

const packages: Array<DefaultTheme.SidebarItem> = reference

/** The packages by their short names, each with its modules directly below. */
const referenceSidebar = packages.map(({ items = [], link, text = "" }) => ({
  text: text.replace("@effect-mobilepay/", ""),
  link,
  items: items.flatMap((group) => group.items ?? [])
}))

const MAJOR = "These are the types for Effect 4. [Effect 3 differs in a few](/installing#effect-4-and-effect-3)."
/** The title leaves its usual anchor to the member of the same name. */
const withMajor = (page: string) => page.replace(/^# .*/m, `$& {#module}\n\n${MAJOR}`)

export default defineConfig({
  title: "effect-mobilepay",
  description: "Payments and access tokens for Vipps MobilePay",
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: {
    config: (md) => {
      md.core.ruler.before("normalize", "samples", (state) => {
        const { relativePath = "" } = state.env as { relativePath?: string }
        state.src = relativePath.startsWith("api/") ? withMajor(state.src) : forSite(state.src)
      })
      md.use(labelCells)
    },
    // Comments carry instructions, and the default themes make them faint.
    theme: { light: "github-light-high-contrast", dark: "github-dark-high-contrast" },
    codeTransformers: hovers,
    languages: ["js", "ts"]
  },
  themeConfig: {
    outline: [2, 3],
    search,
    nav: [
      { text: "Manual", link: "/getting-started", activeMatch: "^/(?!api/)." },
      { text: "API reference", link: "/api/", activeMatch: "^/api/" }
    ],
    sidebar: {
      "/api/": referenceSidebar,
      "/": [
        {
          text: "Start",
          items: pages({
            "getting-started": "Getting started",
            installing: "Installing",
            payments: "Payments",
            webhooks: "Webhooks",
            checking: "Checking against the vendor",
            "going-live": "Going live"
          })
        },
        {
          text: "Use",
          items: pages({
            configuration: "Configuration",
            authentication: "Which authentication",
            "calling-the-apis": "Calling the APIs",
            errors: "Errors",
            renewal: "Token renewal",
            "many-merchants": "Many merchants",
            testing: "Testing your app",
            "command-line": "The command line"
          })
        },
        {
          text: "Run",
          items: pages({
            hosting: "Hosting",
            fleets: "Sharing through Redis",
            observability: "Events, metrics and logs",
            security: "Security"
          })
        },
        {
          text: "More",
          items: pages({
            "pos-v10": "PoS V10",
            glossary: "Glossary",
            "fine-points": "Fine points",
            benchmarks: "Benchmarks",
            contributing: "Contributing"
          })
        }
      ]
    }
  }
})
