/** A flood of ids costs no more than this many records. */
const LIMIT = 1000

/**
 * Ids that have no slot, because the app does not know them or could not look them up, with the answer that they get for
 * now. They are kept apart from the merchants, so that they push none out.
 */
export class Misses<Answer> {
  readonly #byId = new Map<string | undefined, { readonly answer: Answer; readonly until: number }>()

  answerFor(id: string | undefined, now: number): Answer | undefined {
    const miss = this.#byId.get(id)
    return miss !== undefined && now < miss.until ? miss.answer : undefined
  }

  add(id: string | undefined, answer: Answer, until: number): void {
    this.#byId.delete(id)
    this.#byId.set(id, { answer, until })
    if (this.#byId.size <= LIMIT) return
    const [oldest] = this.#byId.keys()
    this.#byId.delete(oldest)
  }

  delete(id: string | undefined): void {
    this.#byId.delete(id)
  }
}
