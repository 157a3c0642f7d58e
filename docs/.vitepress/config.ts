import { transformerTwoslash } from "@shikijs/vitepress-twoslash"
import { defineConfig } from "vitepress"
import reference from "../api/typedoc-sidebar.json" with { type: "json" }

const pages = (titles: Record<string, string>) =>
  Object.entries(titles).map(([name, text]) => ({ text, link: `/${name}` }))

export default defineConfig({
  title: "effect-mobilepay",
  description: "Gets, keeps and renews MobilePay access tokens, on Effect",
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: {
    // Samples are plain `ts` blocks, so that they read well in the repository. Each begins with its imports, and the
    // reference's bare signatures do not.
    codeTransformers: [
      transformerTwoslash({
        explicitTrigger: false,
        filter: (lang, code) => lang === "ts" && code.startsWith("import ")
      })
    ],
    languages: ["js", "ts"]
  },
  themeConfig: {
    // Samples need the width more than these short pages need an outline.
    aside: false,
    search: { provider: "local" },
    nav: [
      { text: "Manual", link: "/getting-started", activeMatch: "^/(?!api/)." },
      { text: "API reference", link: "/api/", activeMatch: "^/api/" }
    ],
    sidebar: {
      "/api/": reference,
      "/": [
        {
          text: "Start",
          items: pages({
            "getting-started": "Getting started",
            payments: "A whole payment",
            authentication: "Which authentication"
          })
        },
        {
          text: "Use",
          items: pages({
            renewal: "How renewal works",
            errors: "Errors",
            configuration: "Configuration",
            "calling-the-apis": "Calling the APIs",
            "many-merchants": "Many merchants",
            testing: "Testing your app",
            "command-line": "The command line"
          })
        },
        { text: "Run", items: pages({ fleets: "Fleets", observability: "Metrics and tracing", security: "Security" }) },
        { text: "Project", items: pages({ benchmarks: "Benchmarks", contributing: "Contributing" }) }
      ]
    }
  }
})
