export type Bytes = Uint8Array<ArrayBuffer>

/**
 * Collects a body in one growing buffer. Keeping the chunks would cost some hundred bytes each, however small they are.
 */
export class ByteBuffer {
  #room: Bytes = new Uint8Array(0)
  #size = 0

  get size(): number {
    return this.#size
  }

  add(chunk: Uint8Array): void {
    const size = this.#size + chunk.length
    if (size > this.#room.length) {
      const larger = new Uint8Array(Math.max(size, 2 * this.#room.length))
      larger.set(this.#room)
      this.#room = larger
    }
    this.#room.set(chunk, this.#size)
    this.#size = size
  }

  /** Returns the bytes that have been collected, and empties the buffer. */
  take(): Bytes {
    const bytes = this.#size === this.#room.length ? this.#room : this.#room.slice(0, this.#size)
    this.#room = new Uint8Array(0)
    this.#size = 0
    return bytes
  }
}
