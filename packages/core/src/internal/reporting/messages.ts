/** Joins the given sentences, and skips those that are `undefined`. */
export const sentences = (...parts: ReadonlyArray<string | undefined>): string => parts.filter(Boolean).join(" ")

/** Formats the vendor's code, description and trace id in brackets, or returns nothing if it gave none. */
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
