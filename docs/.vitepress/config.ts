import { type DefaultTheme, defineConfig } from "vitepress"
import { refill } from "../../scripts/sampleBlocks.mjs"
import reference from "../api/typedoc-sidebar.json" with { type: "json" }
import { hovers } from "./hovers.js"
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

export default defineConfig({
  title: "effect-mobilepay",
  description: "Authentication for Vipps MobilePay, on Effect",
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: {
    // The pages hold one form of most samples, so that they read well in the repository. The site shows both.
    config: (md) => {
      md.core.ruler.before("normalize", "samples", (state) => void (state.src = refill(state.src, "both")))
      md.use(labelCells)
    },
    codeTransformers: hovers,
    languages: ["js", "ts"]
  },
  themeConfig: {
    outline: [2, 3],
    search: { provider: "local" },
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
            payments: "Payments and webhooks",
            authentication: "Which authentication"
          })
        },
        {
          text: "Use",
          items: pages({
            configuration: "Configuration",
            "calling-the-apis": "Calling the APIs",
            errors: "Errors",
            renewal: "How renewal works",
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
            observability: "Metrics and tracing",
            security: "Security"
          })
        },
        {
          text: "More",
          items: pages({ "fine-points": "Fine points", benchmarks: "Benchmarks", contributing: "Contributing" })
        }
      ]
    }
  }
})
