import type { DefaultTheme } from "vitepress"

/** The reference repeats these on every page. Without its heading, what follows counts toward the name above it. */
const SCAFFOLD =
  /<h(\d)[^>]*>(?:Returns|(?:Type )?Parameters|Constructors?|Accessors|(?:Get|Call) Signature|Properties|Methods|Examples?|Type Declaration) <a.*?<\/h\1>/g

const HOVER = /<template v-slot:popper.*?<\/template>/gs

export const search: DefaultTheme.Config["search"] = {
  provider: "local",
  options: {
    _render: (source, env, md) => md.render(source, env).replace(SCAFFOLD, "").replace(HOVER, ""),
    miniSearch: {
      searchOptions: {
        // The manual has the answers, and goes first. This runs in the browser, and can use nothing from this file.
        boostDocument: (id) => (String(id).startsWith("/api/") ? 0.02 : 1)
      }
    }
  }
}
