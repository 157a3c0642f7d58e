/** Decides where a request goes. Credentials are sent to the gateway's origin and nowhere else. */

const NAMES_A_HOST = /^\s*(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i

/** Joins a path to the gateway's URL. A URL that names a host of its own is returned unchanged. */
export const resolveUrl = (gateway: string, target: string): string => {
  if (NAMES_A_HOST.test(target)) return target
  return target.startsWith("/") ? gateway + target : `${gateway}/${target}`
}

/** Whether credentials may be sent to this URL. Pass `undefined` for a URL that could not be parsed. */
export const isOnGateway = (url: URL | undefined, origin: string): url is URL =>
  url?.origin === origin && url.username === "" && url.password === ""

/** Describes the refusal of a URL that is not on the gateway. */
export const notOnGateway = (origin: string): string => `credentials are sent only to ${origin}`
