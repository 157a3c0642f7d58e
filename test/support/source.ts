import { type AccessToken, TokenError, TokenProvider, TokenSource } from "@effect-mobilepay/core"
import { Clock, Duration, Effect, Logger, LogLevel, Redacted, Schedule } from "effect"

export const DK = "DK12345678"
export const FI = "FI12345678"
export const merchant = (n: number) => `DK${String(n).padStart(8, "0")}`
export const valueOf = (token: AccessToken.AccessToken) => Redacted.value(token.value)

export const quietly = Logger.withMinimumLogLevel(LogLevel.None)

export const down = new TokenError.Network({ reason: "Server", vendorStatus: 503 })
export const refused = new TokenError.Unauthorized({ vendorStatus: 401 })
export const limited = (seconds: number) =>
  new TokenError.Network({ reason: "RateLimited", retryAfter: Duration.seconds(seconds) })

export const noRetries = { retry: Schedule.stop }

/** A source that a test steers. Its nth token for a key is `<key>#<n>`. */
export class FakeSource {
  readonly calls: Array<{ key: string; at: number }> = []
  lifetime: Duration.DurationInput = "1000 seconds"
  /** Runs before each grant, to delay it or to fail. */
  before: (key: string) => Effect.Effect<unknown, any> = () => Effect.void
  running = 0
  mostRunning = 0
  readonly #issued = new Map<string, number>()

  times = (key = DK) => this.calls.filter((call) => call.key === key).map((call) => call.at)

  readonly #request = (key: string) =>
    Effect.flatMap(Clock.currentTimeMillis, (at) => {
      this.calls.push({ key, at })
      this.mostRunning = Math.max(this.mostRunning, ++this.running)
      return this.before(key)
    }).pipe(
      Effect.ensuring(Effect.sync(() => this.running--)),
      Effect.map(() => {
        const n = (this.#issued.get(key) ?? 0) + 1
        this.#issued.set(key, n)
        return { value: Redacted.make(`${key}#${n}`), expiresIn: Duration.decode(this.lifetime), scope: "all" }
      })
    )

  readonly service: TokenSource.TokenSource = {
    id: "fake",
    request: this.#request("unbound"),
    requestFor: this.#request
  }
}

export const start = (options: TokenProvider.Options = {}, source = new FakeSource()) =>
  TokenProvider.make(options).pipe(
    Effect.provideService(TokenSource.TokenSource, source.service),
    Effect.map((provider) => ({ provider, source, read: (vat = DK) => Effect.map(provider.tokenFor(vat), valueOf) }))
  )
