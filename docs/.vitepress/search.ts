import type { DefaultTheme } from "vitepress"

/** The reference repeats these headings on every page. Without them, their text counts toward the name above. */
const SCAFFOLD =
  /<h(\d)[^>]*>(?:Returns|(?:Type )?Parameters|Constructors?|Accessors|(?:Get|Call) Signature|Properties|Methods|Examples?|Type Declaration) <a.*?<\/h\1>/g

const HOVER = /<template v-slot:popper.*?<\/template>/gs

/** Indexes each export of a module under its full name, such as `TokenProvider.layer`. */
const withFullNames = (html: string, path: string): string => {
  const module = /^api\/.*\/([A-Z]\w+)\.md$/.exec(path)?.[1]
  return module === undefined ? html : html.replace(/<h3[^>]*>/g, `$&${module}.`)
}

// The functions in `miniSearch` also run in the browser, so they can use nothing else from this file.
export const search: DefaultTheme.Config["search"] = {
  provider: "local",
  options: {
    _render: (source, env, md) =>
      withFullNames(md.render(source, env), env.relativePath).replace(SCAFFOLD, "").replace(HOVER, ""),
    miniSearch: {
      options: {
        // A full name is a term of its own, and so is each of its parts.
        tokenize: (text) => [...text.split(/[\s\p{Z}\p{P}<>=|`$]+/u), ...(text.match(/\b[a-z]\w+\.[a-z]\w+/gi) ?? [])]
      },
      searchOptions: {
        // A long word is a name from the code, and a similar name is usually another thing.
        fuzzy: (term) => term.length < 16 && 0.2,
        // The manual goes first, led by its page of errors, and then the samples.
        // The reference goes first only for a full name in its heading.
        boostDocument: (id, term, stored) => {
          if (String(id).startsWith("/errors.")) return 2
          if (String(id).startsWith("/samples/")) return 0.1
          if (!String(id).startsWith("/api/")) return 1
          const name = String(stored?.title).toLowerCase().replace("()", "")
          return term.includes(".") && name === term ? 50 : 0.01
        }
      }
    }
  }
}
