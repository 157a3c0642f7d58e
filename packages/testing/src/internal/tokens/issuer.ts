import { createHmac, randomBytes, randomUUID } from "node:crypto"

export interface Claims {
  /** The endpoint that issued the token. */
  readonly aud: "integrator" | "standard" | "specialized"
  /** The expiry time in seconds, with a fraction. */
  readonly exp: number
  /** The client id, in a standard token. */
  readonly appid?: string
  readonly merchant_vat?: string | undefined
}

const encode = (part: object): string => Buffer.from(JSON.stringify(part)).toString("base64url")

/** Signs and verifies JWTs, with a key of its own. It keeps nothing per token, except for those revoked one by one. */
export class Issuer {
  readonly #revoked = new Set<string>()
  #key = randomBytes(32)

  issue(claims: Claims): string {
    const content = `${encode({ alg: "HS256", typ: "JWT" })}.${encode({ jti: randomUUID(), ...claims })}`
    return `${content}.${this.#sign(content)}`
  }

  /** Returns the claims of the bearer token in this header, if we issued it and it is neither expired nor revoked. */
  verify(authorization: string | undefined, now: number): Claims | undefined {
    const [, header, payload = "", signature] = /^Bearer ([\w-]+)\.([\w-]+)\.([\w-]+)$/.exec(authorization ?? "") ?? []
    const content = `${header}.${payload}`
    if (signature !== this.#sign(content) || this.#revoked.has(`${content}.${signature}`)) return undefined
    // The cast is safe, because the signature shows that `issue` wrote the claims.
    const claims = JSON.parse(Buffer.from(payload, "base64url").toString()) as Claims
    return now / 1000 < claims.exp ? claims : undefined
  }

  revoke(token: string): void {
    this.#revoked.add(token)
  }

  revokeAll(): void {
    this.#key = randomBytes(32)
    this.#revoked.clear()
  }

  #sign(content: string): string {
    return createHmac("sha256", this.#key).update(content).digest("base64url")
  }
}
