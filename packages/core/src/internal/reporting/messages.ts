/** Joins the sentences that are present. */
export const sentences = (...parts: ReadonlyArray<string | undefined>): string => parts.filter(Boolean).join(" ")

/** Whatever the other side told us, in brackets, or nothing. */
export const vendorSaid = (error: {
  readonly code?: string | undefined
  readonly description?: string | undefined
  readonly traceId?: string | undefined
}): string | undefined => {
  const parts = [
    error.code,
    error.description && JSON.stringify(error.description),
    error.traceId && `trace id ${error.traceId}`
  ].filter(Boolean)
  return parts.length === 0 ? undefined : `[${parts.join(", ")}]`
}
