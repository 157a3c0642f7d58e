/** An item that remembers its position in a heap, or -1 if it is in none. It can be in only one heap at a time. */
export interface Due {
  dueAt: number
  position: number
}

/**
 * Items in order of time, as a binary heap. Adding, moving and removing one takes logarithmic time.
 *
 * Invariant: `items[item.position] === item`, and no item is due before its parent.
 */
export class Heap<A extends Due> {
  readonly #items: Array<A> = []

  get first(): A | undefined {
    return this.#items[0]
  }

  /** Adds the item, or moves it if it is already in the heap. */
  set(item: A, dueAt: number): void {
    item.dueAt = dueAt
    this.#settle(item, item.position < 0 ? this.#items.length : item.position)
  }

  /** Removes the item. It does nothing if the item is not in this heap. */
  remove(item: A): void {
    if (item.position < 0 || this.#items[item.position] !== item) return
    const last = this.#items.pop()
    if (last !== undefined && last !== item) this.#settle(last, item.position)
    item.position = -1
  }

  clear(): void {
    for (const item of this.#items) item.position = -1
    this.#items.length = 0
  }

  /** Moves the hole at `position` up or down until `item` belongs in it. */
  #settle(item: A, position: number): void {
    while (position > 0) {
      const parent = this.#items[(position - 1) >> 1]
      if (parent === undefined || parent.dueAt <= item.dueAt) break
      position = this.#place(parent, position)
    }
    for (;;) {
      const left = this.#items[2 * position + 1]
      const right = this.#items[2 * position + 2]
      const child = left !== undefined && right !== undefined && right.dueAt < left.dueAt ? right : left
      if (child === undefined || child.dueAt >= item.dueAt) break
      position = this.#place(child, position)
    }
    this.#place(item, position)
  }

  /** Puts the item at a position, and returns the position that it had before. */
  #place(item: A, position: number): number {
    const left = item.position
    this.#items[position] = item
    item.position = position
    return left
  }
}
