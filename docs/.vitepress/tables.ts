import type { MarkdownRenderer } from "vitepress"

/** Gives each cell its column's title, which a phone shows when it stacks the cells. */
export const labelCells = (md: MarkdownRenderer): void =>
  md.core.ruler.push("labels", ({ tokens }) => {
    let titles: Array<string> = []
    let column = 0
    tokens.forEach((token, index) => {
      if (token.type === "table_open") titles = []
      if (token.type === "tr_open") column = 0
      if (token.type === "th_open") titles.push(tokens[index + 1]?.content.replaceAll("`", "") ?? "")
      if (token.type === "td_open") token.attrSet("data-label", titles[column++] ?? "")
    })
  })
