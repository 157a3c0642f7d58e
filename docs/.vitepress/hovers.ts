import { readdirSync, readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { transformerTwoslash, type VitePressPluginTwoslashOptions } from "@shikijs/vitepress-twoslash"

/** Only our own names get a hover. Effect's come with pages of documentation each, which slows the build. */
const ourNames = new Set(
  ["core", "platform", "redis", "testing"].flatMap((name) => {
    const record = readFileSync(new URL(`../../packages/${name}/public-api.txt`, import.meta.url), "utf8")
    return record.match(/(?<=(?:declare const|export \* as|readonly) )\w+/g) ?? []
  })
)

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
    twoslashOptions: {
      shouldGetHoverInfo: (name) => ourNames.has(name),
      vfsRoot: fileURLToPath(new URL(folder, import.meta.url))
    }
  })
}

export const hovers = [
  hoversIn("../examples/"),
  hoversIn("../../effect4/derived/docs/examples/", samplesIn("../examples/"))
]
