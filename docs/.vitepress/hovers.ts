import { readdirSync, readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { transformerTwoslash, type VitePressPluginTwoslashOptions } from "@shikijs/vitepress-twoslash"
import ts from "typescript"
import { readSample } from "../../scripts/sampleFiles.mjs"

/** Only our own names get a hover. Effect's come with pages of documentation each, which slows the build. */
const ourNames = new Set(
  ["core", "platform", "payments", "redis", "testing"].flatMap((name) => {
    const record = readFileSync(new URL(`../../packages/${name}/public-api.txt`, import.meta.url), "utf8")
    return record.match(/(?<=(?:declare const|export \* as|readonly) )\w+/g) ?? []
  })
)

type Types = Parameters<NonNullable<VitePressPluginTwoslashOptions["typesCache"]>["write"]>[1]

/** A package that does not resolve is no error to Twoslash: all that comes from it is just `any`. */
const requireTypes = (code: string, types: Types): Types => {
  const untyped = types.nodes.find((node) => node.type === "hover" && /^(?:const \w+: )?any$/.test(node.text))
  if (untyped === undefined) return types
  throw new Error(`Our types do not resolve, so this line has an \`any\`: ${code.split("\n")[untyped.line]}`)
}

/** Twoslash puts each part of a `{@link}` on a line of its own, and shows an example as prose. */
const tidy = (types: Types): Types => {
  for (const node of types.nodes) {
    if (node.type !== "hover") continue
    const examples = node.tags?.filter(([name]) => name === "example").map(([, code]) => `\`\`\`ts\n${code}\n\`\`\``)
    const sentences = node.docs?.replace(/\n?\{@link\s+([^}]*?)\s*\}\n?/g, "`$1`")
    node.docs = [sentences ?? "", ...(examples ?? [])].join("\n\n").trim()
    node.tags = node.tags?.filter(([name]) => name !== "example")
  }
  return types
}

/** Type hovers for these samples, against the Effect that is installed in the folder. */
const hoversFor = (samples: Array<string>, folder: string) => {
  const known = new Map<string, Types>()
  return transformerTwoslash({
    typesCache: {
      read: (code) => known.get(code) ?? null,
      write: (code, types) => void known.set(code, requireTypes(code, tidy(types)))
    },
    explicitTrigger: false,
    // A test that imports its neighbour cannot be compiled alone.
    filter: (_, code) => samples.includes(code.trim()) && !/^import .* from "\.\//m.test(code),
    twoslashOptions: {
      compilerOptions: {
        // The Effect 4 packages have only `exports`, which the default resolution does not read.
        moduleResolution: ts.ModuleResolutionKind.Bundler,
        // With the default, "fastify" would be the sample of that name.
        baseUrl: undefined
      },
      shouldGetHoverInfo: (name) => ourNames.has(name),
      vfsRoot: fileURLToPath(new URL(folder, import.meta.url))
    }
  })
}

const files = readdirSync(new URL("../examples/", import.meta.url)).filter((name) => name.endsWith(".ts"))
const samples = files.map(readSample)

/** A sample that is the same for both shows Effect 4's types. */
export const hovers = [
  hoversFor(
    samples.map(({ four }) => four.code.trim()),
    "../../effect4/derived/docs/examples/"
  ),
  hoversFor(
    samples.filter(({ four, three }) => three.code !== four.code).map(({ three }) => three.code.trim()),
    "../examples/"
  )
]
