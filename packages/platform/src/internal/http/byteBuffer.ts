export type Bytes = Uint8Array<ArrayBuffer>

/** Gathers a body. It keeps no chunk, since each costs some hundred bytes, however few it holds. */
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

  /** Gives all that it has, and starts afresh. */
  take(): Bytes {
    const bytes = this.#size === this.#room.length ? this.#room : this.#room.slice(0, this.#size)
    this.#room = new Uint8Array(0)
    this.#size = 0
    return bytes
  }
}
