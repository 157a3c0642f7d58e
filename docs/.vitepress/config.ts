import { readdirSync, readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { transformerTwoslash, type VitePressPluginTwoslashOptions } from "@shikijs/vitepress-twoslash"
import { defineConfig } from "vitepress"
import { refill } from "../../scripts/sampleBlocks.mjs"
import reference from "../api/typedoc-sidebar.json" with { type: "json" }

const pages = (titles: Record<string, string>) =>
  Object.entries(titles).map(([name, text]) => ({ text, link: `/${name}` }))

type TwoslashTypesCache = NonNullable<VitePressPluginTwoslashOptions["typesCache"]>

const samplesIn = (folder: string) => {
  const url = new URL(folder, import.meta.url)
  const files = readdirSync(url).filter((name) => name.endsWith(".ts"))
  return files.map((name) => readFileSync(new URL(name, url), "utf8").trim())
}

/** Type hovers for the samples in a folder, against the Effect that is installed there. */
const hoversIn = (folder: string, except: Array<string> = []) => {
  const samples = samplesIn(folder).filter((code) => !except.includes(code))
  const known = new Map<string, Parameters<TwoslashTypesCache["write"]>[1]>()
  return transformerTwoslash({
    typesCache: { read: (code) => known.get(code) ?? null, write: (code, types) => void known.set(code, types) },
    explicitTrigger: false,
    // A test that imports its neighbour cannot be compiled alone.
    filter: (_, code) => samples.includes(code.trim()) && !code.includes('from "./'),
    twoslashOptions: { vfsRoot: fileURLToPath(new URL(folder, import.meta.url)) }
  })
}

export default defineConfig({
  title: "effect-mobilepay",
  description: "Authentication for Vipps MobilePay, on Effect",
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: {
    // The pages hold one form of most samples, so that they read well in the repository. The site shows both.
    config: (md) =>
      md.core.ruler.before("normalize", "samples", (state) => void (state.src = refill(state.src, "both"))),
    codeTransformers: [
      hoversIn("../examples/"),
      hoversIn("../../effect4/derived/docs/examples/", samplesIn("../examples/"))
    ],
    languages: ["js", "ts"]
  },
  themeConfig: {
    outline: 2,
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
