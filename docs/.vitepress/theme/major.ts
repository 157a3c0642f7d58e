/** One choice between Effect 4 and Effect 3, for every block on every page. The browser remembers it. */
const KEY = "effect-major"

/** This serves a browser that allows no storage. */
let chosen: string | null = null

const remembered = (): string | null => {
  try {
    return localStorage.getItem(KEY) ?? chosen
  } catch {
    return chosen
  }
}

const remember = (title: string): void => {
  chosen = title
  try {
    localStorage.setItem(KEY, title)
  } catch {
    // The choice then lasts until the page is loaded again.
  }
}

const titleOf = (tab: HTMLInputElement): string => tab.labels?.[0]?.textContent ?? ""

export const showChosenMajor = (): void => {
  const title = remembered()
  for (const group of document.querySelectorAll(".vp-code-group")) {
    const tabs = [...group.querySelectorAll<HTMLInputElement>(".tabs input")]
    const tab = tabs.find((one) => titleOf(one) === title)
    if (tab === undefined) continue
    tab.checked = true
    const blocks = group.querySelectorAll(":scope > .blocks > *")
    blocks.forEach((block, index) => block.classList.toggle("active", tabs[index] === tab))
  }
}

export const followTabs = (): void =>
  document.addEventListener("change", ({ target }) => {
    if (!(target instanceof HTMLInputElement)) return
    const group = target.closest(".vp-code-group")
    if (group === null) return
    const { top } = group.getBoundingClientRect()
    remember(titleOf(target))
    showChosenMajor()
    // The blocks above may have changed in height.
    scrollBy(0, group.getBoundingClientRect().top - top)
  })
