import { type Equivalence, Redacted } from "effect"

/** By content. `Equal.equals` would hash both tokens and keep the hashes. */
export const sameSecret: Equivalence.Equivalence<Redacted.Redacted> = Redacted.getEquivalence((a, b) => a === b)
