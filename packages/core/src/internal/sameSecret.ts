import type * as Equivalence from "effect/Equivalence"
import * as Redacted from "effect/Redacted"

/** By content. `Equal.equals` would hash both tokens and keep the hashes. */
export const sameSecret: Equivalence.Equivalence<Redacted.Redacted> = Redacted.getEquivalence((a, b) => a === b)
