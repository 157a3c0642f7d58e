// The site as `npm run docs` has left it.
import { once } from "node:events"
import { existsSync, readdirSync, readFileSync } from "node:fs"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { extname, join } from "node:path"
import { inRepository } from "../support/process.js"

const dist = inRepository("docs/.vitepress/dist")
const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" }

export const paths = readdirSync(dist, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".html"))
  .map((path) => `/${path}`)

const fileOf = (path: string) => join(dist, decodeURIComponent(path).replace(/\/$/, "/index.html"))

export const htmlOf = (path: string) => readFileSync(fileOf(path), "utf8")

export const textOf = (html: string) =>
  html
    .replace(/<[^>]*>|\u200b/g, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .trim()

export const serveSite = async () => {
  const server = createServer((request, response) => {
    const file = fileOf(new URL(request.url!, "http://127.0.0.1").pathname)
    if (!existsSync(file)) return void response.writeHead(404).end()
    response.writeHead(200, { "content-type": types[extname(file)] ?? "application/octet-stream" })
    response.end(readFileSync(file))
  }).listen(0, "127.0.0.1")
  await once(server, "listening")
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => void server.close() }
}
