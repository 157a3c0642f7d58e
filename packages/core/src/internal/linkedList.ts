/** An item that carries its own links, and so can be in one list at a time. */
export interface Linked<A> {
  previous: A | undefined
  next: A | undefined
}

/** A first-in, first-out list from which any item leaves in constant time, with no allocation. */
export class LinkedList<A extends Linked<A>> {
  first: A | undefined
  last: A | undefined
  size = 0

  append(item: A): void {
    item.previous = this.last
    item.next = undefined
    if (this.last === undefined) this.first = item
    else this.last.next = item
    this.last = item
    this.size++
  }

  /** Removes an item, which must be in this list. */
  remove({ next, previous }: A): void {
    if (previous === undefined) this.first = next
    else previous.next = next
    if (next === undefined) this.last = previous
    else next.previous = previous
    this.size--
  }
}
