/**
 * One moment on both the wall clock and the monotonic clock, in milliseconds. Both are needed, because the first can be
 * set back and the second stops while the machine is suspended.
 */
export interface ClockReading {
  readonly wall: number
  readonly monotonic: number
}

/**
 * A map whose values expire without a timer. When it is full, it drops the oldest values until a tenth of it is free.
 */
export class ExpiringMap<A> {
  readonly #items = new Map<string, { readonly value: A; readonly until: ClockReading }>()
  readonly #limit: number
  #sweepAt = 0

  constructor(limit: number) {
    this.#limit = limit
  }

  get(key: string, now: ClockReading): { readonly value: A; readonly millisLeft: number } | undefined {
    const item = this.#items.get(key)
    if (item === undefined) return undefined
    const millisLeft = Math.min(item.until.wall - now.wall, item.until.monotonic - now.monotonic)
    return millisLeft > 0 ? { value: item.value, millisLeft } : undefined
  }

  set(key: string, value: A, millis: number, now: ClockReading): void {
    this.#items.delete(key)
    if (this.#items.size >= this.#sweepAt) this.#sweep(now)
    this.#items.set(key, { value, until: { wall: now.wall + millis, monotonic: now.monotonic + millis } })
  }

  delete(key: string): void {
    this.#items.delete(key)
  }

  /**
   * Removes expired values. It runs only when the map has doubled or filled up, so a write takes constant time on
   * average.
   */
  #sweep(now: ClockReading): void {
    const items = this.#items
    for (const key of items.keys()) {
      if (this.get(key, now) === undefined) items.delete(key)
    }
    const isFull = this.#sweepAt === this.#limit
    for (const key of items.keys()) {
      if (!isFull || items.size <= 0.9 * this.#limit) break
      items.delete(key)
    }
    this.#sweepAt = Math.min(2 * items.size, this.#limit)
  }
}
