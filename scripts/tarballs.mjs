// Packs one major's libraries and the command into a folder: `node scripts/tarballs.mjs 4 tarballs/effect4`.
import { relative } from "node:path"
import { pack } from "./release/pack.mjs"

const [major, folder] = process.argv.slice(2)
for (const { file } of pack([Number(major)], folder)) console.log(relative(".", file))
