/** Warns about an option that would be ignored. It cannot be refused, because released programs may pass one. */

/** Lists every option of a type, so that the compiler notices a new one. */
export type Names<Options> = Readonly<Record<keyof Options, true>>

export const warnOfUnknown = (subject: string, given: object, known: object): void => {
  const names = Object.keys(known)
  for (const name of Object.keys(given ?? {})) {
    if (names.includes(name)) continue
    const distances = names.map((candidate) => distance(name.toLowerCase(), candidate.toLowerCase()))
    const nearest = names[distances.indexOf(Math.min(...distances))]
    // Not Effect's log, which test runners often turn off.
    console.warn(`${subject} ignores the unknown option ${JSON.stringify(name)}. Did you mean "${nearest}"?`)
  }
}

/** The Levenshtein distance: how many characters have to be added, removed or replaced. */
const distance = (from: string, to: string): number => {
  let row = Array.from({ length: to.length + 1 }, (_, column) => column)
  for (let line = 0; line < from.length; line++) {
    const next = [line + 1]
    for (let column = 0; column < to.length; column++) {
      const replaced = (row[column] ?? 0) + (from[line] === to[column] ? 0 : 1)
      next.push(Math.min(replaced, (row[column + 1] ?? 0) + 1, (next[column] ?? 0) + 1))
    }
    row = next
  }
  return row[to.length] ?? 0
}
