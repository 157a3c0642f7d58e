/** Sends one POST to a receiver on this machine, and explains in words why it failed. */
import * as Http from "node:http"
import * as Https from "node:https"
import type { LookupFunction } from "node:net"
import * as Tls from "node:tls"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"

const TIME_TO_ANSWER = Duration.seconds(10)
/** A body, or a handshake that only explains a failure, is given this long. */
const EXTRA_MILLIS = 1000

export interface Letter {
  readonly url: string
  readonly headers: Readonly<Record<string, string>>
  readonly body: string | Uint8Array
}

export type Receipt =
  | { readonly status: number; readonly location: string | undefined; readonly body: string }
  | { readonly status: undefined; readonly cause: string }

const LOOPBACK = [
  { address: "127.0.0.1", family: 4 },
  { address: "::1", family: 6 }
]

/** Resolves every name to loopback, without DNS. The request keeps its Host header. */
const lookup: LookupFunction = (_name, { all }, found) =>
  process.nextTick(() => (all ? found(null, LOOPBACK) : found(null, "127.0.0.1", 4)))

/**
 * Sends the POST with node:http, because a test may have replaced fetch. It follows no redirect, and keeps no
 * connection.
 */
export const post = (letter: Letter, mostBytes: number): Effect.Effect<Receipt> =>
  Effect.map(Effect.timeoutOption(exchange(letter, mostBytes), TIME_TO_ANSWER), (receipt) =>
    Option.getOrElse(receipt, () => ({ status: undefined, cause: "no response in 10 seconds" }))
  )

const exchange = ({ body, headers, url }: Letter, mostBytes: number): Effect.Effect<Receipt> =>
  Effect.async((resume, signal) => {
    const target = new URL(url)
    const { request } = target.protocol === "https:" ? Https : Http
    let hasResponded = false
    const responded = (response: Http.IncomingMessage): void => {
      hasResponded = true
      const {
        headers: { location },
        statusCode: status = 0
      } = response
      readStart(response, mostBytes, (start) => resume(Effect.succeed({ status, location, body: start })))
    }
    const failed = (error: Error): void => {
      if (!hasResponded) resume(Effect.map(causeOf(error, target), (cause) => ({ status: undefined, cause })))
    }
    request(target, { method: "POST", headers, signal, agent: false, lookup }, responded).on("error", failed).end(body)
  })

const readStart = (response: Http.IncomingMessage, mostBytes: number, done: (start: string) => void): void => {
  const chunks: Array<Buffer> = []
  let size = 0
  const timer = setTimeout(() => response.destroy(), EXTRA_MILLIS)
  response.on("data", (chunk: Buffer) => {
    chunks.push(chunk)
    size += chunk.length
    if (size >= mostBytes) response.destroy()
  })
  response.on("error", () => {})
  response.on("close", () => {
    clearTimeout(timer)
    done(Buffer.concat(chunks).toString("utf8", 0, mostBytes))
  })
}

const portOf = ({ port, protocol }: URL): number => Number(port || (protocol === "https:" ? 443 : 80))

const causeOf = ({ code = "an unknown error", errors }: Failure, target: URL): Effect.Effect<string> => {
  const port = portOf(target)
  // Node tries both loopback addresses, and reports an error for each.
  if ([code, errors?.[0]?.code].includes("ECONNREFUSED")) return Effect.succeed(`nothing is listening on port ${port}`)
  if (code === "ERR_TLS_CERT_ALTNAME_INVALID") return Effect.succeed(`its certificate is not for ${target.hostname}`)
  if (/CERT|UNABLE_TO_/.test(code)) {
    return Effect.succeed(`its certificate is not trusted (${code}). Set NODE_EXTRA_CA_CERTS to the file of its CA`)
  }
  if (/^(?:EPROTO|ERR_SSL_WRONG_VERSION_NUMBER|ERR_SSL_PACKET_LENGTH_TOO_LONG)$/.test(code)) {
    return Effect.succeed(`port ${port} speaks plain HTTP, so the URL must begin with http://`)
  }
  const broke = `the connection broke before a response (${code})`
  if (target.protocol === "https:") return Effect.succeed(broke)
  // A server that expects TLS hangs up in the same way as one that has crashed, so a handshake tells them apart.
  return Effect.map(speaksTls(target), (does) =>
    does ? `port ${port} speaks HTTPS and not plain HTTP, so the URL must begin with https://` : broke
  )
}

interface Failure extends NodeJS.ErrnoException {
  readonly errors?: ReadonlyArray<NodeJS.ErrnoException>
}

/** Checks whether the server speaks TLS. Only a handshake is sent, so the certificate does not matter. */
const speaksTls = (target: URL): Effect.Effect<boolean> =>
  Effect.async((resume) => {
    const host = target.hostname.replace(/^\[|\]$/g, "")
    const socket = Tls.connect({ host, port: portOf(target), lookup, rejectUnauthorized: false, timeout: EXTRA_MILLIS })
    const finish = (does: boolean) => (): void => {
      resume(Effect.succeed(does))
      socket.destroy()
    }
    socket.on("secureConnect", finish(true)).on("error", finish(false)).on("timeout", finish(false))
    return Effect.sync(() => socket.destroy())
  })
