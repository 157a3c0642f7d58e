/** Watches one request on its way through the app's `HttpClient`, whose wrappers may retry it or follow its redirect. */
import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import { fetchOnce } from "./onFetch.js"
import { Failure, type Outgoing } from "./transport.js"

const STOPPED = "the app's HttpClient tried to repeat or redirect the request, and the first request may have arrived"

export class Guard {
  /** The response of fetch itself, if the app's client uses fetch. */
  fetched: Response | undefined
  readonly #request: Outgoing
  readonly #initOfLayer: RequestInit | undefined
  #sentTo: string | undefined

  /** `initOfLayer` is the `RequestInit` that was provided when our layer was built. */
  constructor(request: Outgoing, initOfLayer: RequestInit | undefined) {
    this.#request = request
    this.#initOfLayer = initOfLayer
  }

  /** Whether this is our request or a copy of it. A wrapper may also send requests of its own. */
  owns({ headers }: HttpClientRequest.HttpClientRequest): boolean {
    const ours = this.#request.headers
    return MARKS.some((name) => ours[name] !== undefined && headers[name] === ours[name])
  }

  /** Called just before each request is sent. It throws a `Failure` if the request must not be sent. */
  check({ url }: HttpClientRequest.HttpClientRequest): void {
    const { isIdempotent, url: wanted } = this.#request
    if (this.#sentTo !== undefined && !(isIdempotent && url === this.#sentTo)) throw new Failure("Transport", STOPPED)
    const isOnGateway = url === wanted.href || (URL.canParse(url) && new URL(url).origin === wanted.origin)
    if (!isOnGateway) throw new Failure("InvalidUrl", `credentials are sent only to ${wanted.origin}`)
    this.#sentTo = url
  }

  /** Wraps the fetch that the app's client is about to call. `hasInit` says whether that client has a `RequestInit`. */
  around(fetch: typeof globalThis.fetch, hasInit: boolean): typeof globalThis.fetch {
    return async (url, init) => {
      const all = { ...(hasInit ? undefined : this.#initOfLayer), ...init, ...this.#request.init }
      this.fetched = undefined
      this.fetched = await fetchOnce(fetch, url, all, this.#request)
      return this.fetched
    }
  }
}

/** Every request of ours has the first of these headers, and a copy that is made for a redirect keeps it. */
const MARKS = ["accept-encoding", "authorization", "ocp-apim-subscription-key"]
