/** Markup in which users' text stays text, and the frame around every page. */
import type { Outgoing } from "../http/message.js"

/** Text that is markup already. Only `html` makes it. */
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

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
  body { margin: 0; overflow-wrap: anywhere }
  header { padding: 0.5rem 1rem; background: #ffe98a; color: #000; text-align: center }
  main { max-width: 40rem; margin: 0 auto; padding: 1rem }
  dt, small { opacity: 0.75 }
  dd { margin: 0 0 0.75rem }
  ul { padding: 0; list-style: none }
  li { display: flex; gap: 1rem; justify-content: space-between; align-items: center; padding: 0.75rem 0; border-top: 1px solid #8886 }
  li > :last-child:not(:first-child) { flex: none }
  form { display: flex; gap: 0.75rem }
  button { min-height: 2.75rem; padding: 0 1.25rem; border: 1px solid #888; border-radius: 0.375rem; background: none; color: inherit; font: inherit; cursor: pointer }
  .approve { border-color: #176b3a; background: #176b3a; color: #fff }
  :focus-visible { outline: 3px solid #3b82f6; outline-offset: 2px }`

/** No script runs, and no other site can frame it. A stricter referrer policy would hide a form's origin from us. */
const HEADERS = {
  "content-type": "text/html; charset=utf-8",
  "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "cache-control": "no-store"
}

export const page = (status: number, title: string, content: Html): Outgoing => {
  const document = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <title>${title} (simulator)</title>
        ${new Html(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <header>This is a simulator. No money moves.</header>
        <main>
          <h1>${title}</h1>
          ${content}
        </main>
      </body>
    </html>`
  return { status, headers: HEADERS, body: document.text }
}
