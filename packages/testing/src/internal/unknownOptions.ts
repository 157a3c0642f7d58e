import { closest } from "fastest-levenshtein"

/** Lists every option of a type, so that the compiler notices a new one. */
export type Names<Options> = Readonly<Record<keyof Options, true>>

/** Throws for an option that would be ignored, since a test with such an option does not test what it says. */
export const refuseUnknown = (subject: string, given: object, known: object): void => {
  const names = Object.keys(known)
  const unknown = Object.keys(given).find((name) => !names.includes(name))
  if (unknown === undefined) return
  const unused = names.filter((name) => !(name in given))
  const advice = unused.length === 0 ? "" : ` Did you mean "${closest(unknown, unused)}"?`
  throw new TypeError(`${subject} has no option ${JSON.stringify(unknown)}.${advice}`)
}
