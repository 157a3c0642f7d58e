import type { DefaultTheme } from "vitepress"

/** The reference repeats these headings on every page. Without them, their text counts toward the name above. */
const SCAFFOLD =
  /<h(\d)[^>]*>(?:Returns|(?:Type )?Parameters|Constructors?|Accessors|(?:Get|Call) Signature|Properties|Methods|Examples?|Type Declaration) <a.*?<\/h\1>/g

const HOVER = /<template v-slot:popper.*?<\/template>/gs

/** The index drops tags, and so would join the words on either side of these. */
const BREAK = /<br>|<\/t[dh]>/g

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
      withFullNames(md.render(source, env), env.relativePath)
        .replace(SCAFFOLD, "")
        .replace(HOVER, "")
        .replace(BREAK, " "),
    miniSearch: {
      options: {
        // Beside its words, a text has two kinds of exact term, whose first character keeps any prefix from matching them.
        // `#` marks a full name or a variable, and `=` marks a whole heading. A query has no field.
        tokenize: (text, field) => {
          const words = text.split(/&#?\w+;|[\s\p{Z}\p{P}<>=|`$\u200b]+/u).filter(Boolean)
          const names = text.match(/\b[a-z]\w+\.[a-z]\w+|\b[a-z]+(?:_[a-z]+)+/gi) ?? []
          const heading = field === undefined || field === "title" ? [`=${words.join(" ").replace(/^the /i, "")}`] : []
          return [...words, ...names.map((name) => `#${name}`), ...heading]
        }
      },
      searchOptions: {
        prefix: (term) => !/^[#=]/.test(term),
        // A long word is a name from the code, and a similar name is usually another thing.
        fuzzy: (term) => !/^[#=]/.test(term) && term.length < 16 && 0.2,
        // The manual goes first, led by its page of errors, and then the samples.
        // The reference goes first only for a full name in its heading.
        boostDocument: (id, term, stored) => {
          const path = String(id)
          const name = String(stored?.title).toLowerCase().replace("()", "")
          if (path.startsWith("/api/")) return term === `#${name}` ? 500 : 0.01
          if (path.startsWith("/samples/")) return 0.1
          const exactness = term.startsWith("=") ? 100 : /^#.*_/.test(term) ? 20 : 1
          if (path.startsWith("/errors.")) return 4 * exactness
          return path.startsWith("/configuration.") ? 2 * exactness : exactness
        }
      }
    }
  }
}
