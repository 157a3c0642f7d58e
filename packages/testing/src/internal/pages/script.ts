import { PATCH } from "./patch.js"

/** The pages' one script, which keeps them current. They work without it. */
export const SCRIPT = `${PATCH}
const main = document.querySelector("main")
const note = document.getElementById("note")

// Keeps the focus, and keeps the focused row or the top one where it is in the window.
const show = (fresh) => {
  const focused = document.activeElement
  const rows = [...main.querySelectorAll("li[id]")].map((row) => [row, row.getBoundingClientRect().top])
  const visible = rows.filter(([, top]) => top >= 0 && top < innerHeight)
  const [row, top] = visible.find(([one]) => one.contains(focused)) ?? (scrollY > 0 && visible[0] || [])
  patchTree(main, fresh)
  // A link or a button loses the focus if it is moved or made anew. Its key finds it again.
  const same = focused.dataset.key ? main.querySelector('[data-key="' + focused.dataset.key + '"]') : focused
  if (same?.isConnected && same !== document.activeElement) same.focus({ preventScroll: true })
  if (row?.isConnected) scrollBy(0, row.getBoundingClientRect().top - top)
}

// An update could move a button away between the press and the release, so it waits for the release.
let isPressed = false
let waiting
const release = () => {
  isPressed = false
  setTimeout(() => {
    if (waiting && !isPressed) show(waiting)
    waiting = undefined
  })
}
addEventListener("pointerdown", ({ button }) => (isPressed = button === 0))
for (const type of ["pointerup", "pointercancel", "blur"]) addEventListener(type, release)

const say = (text) => {
  if (note.textContent !== text) note.textContent = text
}

// Returns the page's address and content, unless the simulator has stopped or restarted.
const load = async (url, init) => {
  try {
    const response = await fetch(url, { ...init, headers: { "x-simulator-refresh": "1" } })
    const page = new DOMParser().parseFromString(await response.text(), "text/html")
    if (page.body.dataset.run === document.body.dataset.run) return { url: response.url, page }
    say("The simulator has restarted, and has forgotten everything on this page. Reload it.")
  } catch {
    say("The simulator does not answer. This page may be out of date.")
  }
}

// Responses can overtake each other, and only that of the latest request is shown.
let latest = 0
const update = async () => {
  const number = ++latest
  const loaded = await load(location.href)
  if (!loaded || number !== latest) return
  say("")
  document.title = loaded.page.title
  const fresh = loaded.page.querySelector("main")
  if (isPressed) waiting = fresh
  else show(fresh)
}

const refresh = async () => {
  if (!document.hidden) await update()
  setTimeout(refresh, 1000)
}
if (main.dataset.live) setTimeout(refresh, 1000)

// Chromium brings a page back as it was, whatever its headers say.
addEventListener("pageshow", ({ persisted }) => persisted && main.dataset.live && location.reload())

// A double click, or a key that is held down, is one request to resend.
const once = (isRepeat) => (event) => {
  if (isRepeat(event) && event.target.closest(".resend")) event.preventDefault()
}
addEventListener("click", once(({ detail }) => detail > 1))
addEventListener("keydown", once(({ key, repeat }) => repeat && key === "Enter"))

// Two presses within a second are one request too.
let last = { action: "", at: 0 }
addEventListener("submit", async (event) => {
  const form = event.target
  if (!form.matches(".resend")) return
  event.preventDefault()
  if (form.action === last.action && Date.now() - last.at < 1000) return
  last = { action: form.action, at: Date.now() }
  const loaded = await load(form.action, { method: "POST", body: new URLSearchParams(new FormData(form)) })
  if (!loaded) return
  history.replaceState(null, "", loaded.url)
  await update()
})
`
