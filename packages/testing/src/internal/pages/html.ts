/** Builds HTML in which users' text is escaped, and the frame around every page. */
import { createHash } from "node:crypto"
import type { Outgoing } from "../http/message.js"
import { SCRIPT } from "./script.js"

/** Text that is already markup, and needs no escaping. Only `html` creates it. */
export class Html {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

type Part = string | number | Html | ReadonlyArray<Html>

const render = (part: Part): string => {
  if (part instanceof Html) return part.text
  if (typeof part === "object") return part.map(render).join("")
  return String(part).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
}

export const html = (literals: TemplateStringsArray, ...parts: ReadonlyArray<Part>): Html =>
  new Html(String.raw({ raw: literals }, ...parts.map(render)))

export const timeOf = (at: number | string): Html => {
  const date = new Date(at)
  return html`<time datetime="${date.toISOString()}">${date.toTimeString().slice(0, 8)}</time>`
}

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
  body { margin: 0; overflow-wrap: anywhere }
  header { padding: 0.5rem 1rem; background: #ffe98a; color: #000; text-align: center }
  main { max-width: 40rem; margin: 0 auto; padding: 1rem }
  h1 { font-size: 1.6rem; line-height: 1.25 }
  dt, small { opacity: 0.8 }
  dd { margin: 0 0 0.75rem }
  .facts { display: grid; grid-template-columns: auto 1fr; column-gap: 1rem }
  .facts dt { white-space: nowrap }
  .facts dd { margin: 0 }
  ul { padding: 0; list-style: none }
  li { display: flex; gap: 0.75rem; justify-content: space-between; align-items: start; padding: 0.75rem 0; border-top: 1px solid #8886 }
  li > :first-child { min-width: 0 }
  li > :last-child:not(:first-child) { flex: none; max-width: 40% }
  li p { margin: 0.25rem 0 }
  pre { margin: 0.25rem 0; white-space: pre-wrap }
  summary { cursor: pointer }
  form { display: flex; gap: 0.75rem }
  #note:not(:empty) { position: sticky; z-index: 1; top: 0; margin: 0; padding: 0.5rem 1rem; background: #a11a1a; color: #fff; text-align: center }
  .state { padding: 0.1rem 0.5rem; border: 2px solid transparent; border-radius: 0.375rem; font-size: 0.875rem }
  .held { border: 2px dashed #888 }
  .sending { background: #1d4ed8; color: #fff }
  .delivered { background: #176b3a; color: #fff }
  .retrying { background: #ffc24a; color: #000 }
  .givenUp { background: #a11a1a; color: #fff }
  .failed { color: light-dark(#a11a1a, #ff9d9d); font-weight: 600 }
  .notSent { background: #5c5c5c; color: #fff }
  button { min-height: 2.75rem; padding: 0 1.25rem; border: 1px solid #888; border-radius: 0.375rem; background: none; color: inherit; font: inherit; cursor: pointer }
  .approve { border-color: #176b3a; background: #176b3a; color: #fff }
  html { scroll-padding-top: 5rem }
  :focus-visible { outline: 3px solid #3b82f6; outline-offset: 2px }`

const POLICY = [
  "default-src 'none'",
  "style-src 'unsafe-inline'",
  `script-src 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`,
  "connect-src 'self'",
  "img-src data:",
  "frame-ancestors 'none'"
]

/**
 * These headers let only our own script run, and stop other sites from framing a page. A stricter referrer policy would
 * hide a form's origin from us.
 */
const HEADERS = {
  "content-type": "text/html; charset=utf-8",
  "content-security-policy": POLICY.join("; "),
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "cache-control": "no-store"
}

export interface View {
  /** The page's status. Default: 200. Only a page with that status updates itself. */
  readonly status?: number
  readonly title: string
  readonly content: Html
}

/**
 * Renders a whole page. `run` identifies this simulator, so that an open page can tell it from an earlier one on the
 * same port.
 */
export const page = ({ content, status = 200, title }: View, run: string): Outgoing => {
  const document = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <title>${title} (simulator)</title>
        ${new Html(`<style>${STYLE}</style>`)}
      </head>
      <body data-run="${run}">
        <header>This is a simulator. No money moves.</header>
        <p id="note" role="alert"></p>
        <main data-live="${status === 200 ? "yes" : ""}">
          <h1>${title}</h1>
          ${content}
        </main>
        ${new Html(`<script type="module">${SCRIPT}</script>`)}
      </body>
    </html>`
  return { status, headers: HEADERS, body: document.text }
}
