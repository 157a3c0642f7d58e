/** A server that cuts a secret short still gives it away, so any run of this many characters counts. */
const RUN = 16
/** Anything shorter cannot be told from ordinary text. */
const SHORTEST = 4

/** Replaces each secret that a server has echoed, whole or in part, with `<redacted>`. */
export const scrub = (text: string, secrets: ReadonlyArray<string>): string => {
  let hidden: Uint8Array | undefined
  for (const secret of secrets) {
    if (secret.length < SHORTEST) continue
    const run = Math.min(secret.length, RUN)
    for (let at = 0; at + run <= text.length; at++) {
      if (!secret.includes(text.slice(at, at + run))) continue
      hidden ??= new Uint8Array(text.length)
      hidden.fill(1, at, at + run)
    }
  }
  if (hidden === undefined) return text
  let result = ""
  for (let at = 0; at < text.length; at++) {
    if (!hidden[at]) result += text[at]
    else if (!hidden[at - 1]) result += "<redacted>"
  }
  return result
}

/** A cookie or a URL holds its echo percent-encoded. Such a value is given back decoded, if it has one. */
export const scrubHeader = (value: string, secrets: ReadonlyArray<string>): string => {
  if (!value.includes("%")) return scrub(value, secrets)
  const decoded = value.replace(/%([2-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  const clean = scrub(decoded, secrets)
  return clean === decoded ? scrub(value, secrets) : clean
}
