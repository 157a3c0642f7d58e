/** The pages' one script, which keeps them current. They work without it. */
export const SCRIPT = `
const main = document.querySelector("main")
const note = document.getElementById("note")
let shown

// Keeps the focus, the open bodies, and the row at the top of the window where it is.
const show = (fresh) => {
  if (fresh.innerHTML === shown) return
  shown = fresh.innerHTML
  const focused = document.activeElement
  const key = main.contains(focused) && focused.dataset.key
  const open = [...main.querySelectorAll("details[open]")].map(({ id }) => id)
  const rows = [...main.querySelectorAll("li[id]")].map((row) => [row, row.getBoundingClientRect().top])
  const visible = rows.filter(([, top]) => top >= 0 && top < innerHeight)
  const [row, top] = visible.find(([one]) => one.contains(focused)) ?? (scrollY > 0 && visible[0] || [])
  main.innerHTML = shown
  for (const id of open) document.getElementById(id)?.setAttribute("open", "")
  if (key) main.querySelector('[data-key="' + key + '"]')?.focus({ preventScroll: true })
  const moved = row && document.getElementById(row.id)
  if (moved) scrollBy(0, moved.getBoundingClientRect().top - top)
}

const say = (text) => {
  if (note.textContent !== text) note.textContent = text
}

const load = async (url, init) => {
  try {
    const response = await fetch(url, { ...init, headers: { "x-simulator-refresh": "1" } })
    const page = new DOMParser().parseFromString(await response.text(), "text/html")
    if (page.body.dataset.run !== document.body.dataset.run) {
      return say("The simulator has restarted, and has forgotten all that is on this page. Reload it.")
    }
    if (init) history.replaceState(null, "", response.url)
    if (response.url !== location.href.split("#")[0]) return
    say("")
    document.title = page.title
    show(page.querySelector("main"))
  } catch {
    say("The simulator does not answer. This page may be out of date.")
  }
}

const refresh = async () => {
  const isSelecting = !getSelection().isCollapsed
  if (!document.hidden && !isSelecting) await load(location.href)
  setTimeout(refresh, 1000)
}

if (main.dataset.live) {
  shown = main.innerHTML
  setTimeout(refresh, 1000)
}

// Chromium brings a page back as it was, whatever its headers say.
addEventListener("pageshow", ({ persisted }) => persisted && main.dataset.live && location.reload())

addEventListener("submit", (event) => {
  if (!event.target.matches(".resend")) return
  event.preventDefault()
  load(event.target.action, { method: "POST", body: new URLSearchParams(new FormData(event.target)) })
})
`
