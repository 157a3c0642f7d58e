/**
 * Reads configuration from an options object or from variables, with the same checks for both. An error names the
 * option or the variable, and never quotes the value: a secret may have been pasted into any of them.
 */
import * as Config from "effect/Config"
import * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Inspectable from "effect/Inspectable"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"

export type Read<A> = Effect.Effect<A, ConfigError.ConfigError>

/** Accepts trimmed text, or says what was expected. */
export interface Rule<A> {
  (text: string): Either.Either<A, string>
  /** Whether a whole number may stand for its digits. */
  readonly takesNumbers?: boolean
}

export interface Fields {
  /** The name by which the user knows a field such as `system.name`. */
  readonly nameOf: (field: string) => string
  readonly raw: (field: string) => Read<unknown>
  /** Whether a field that is read again may have another value. */
  readonly canChange: boolean
}

const SOURCE = Symbol()

export const fromOptions = (options: unknown): Fields =>
  // Only `overVariables` sets it.
  Predicate.hasProperty(options, SOURCE) ? (options[SOURCE] as Fields) : fromObject(options)

/** The same options, but a layer that reads them takes from the variables whatever they leave out. */
export const overVariables = <Options extends object>(options: Options, prefix: string): Options => {
  const variables = fromVariables(prefix)
  const sourceOf = (field: string): Fields => (valueAt(options, field) === undefined ? variables : fromObject(options))
  const fields: Fields = {
    nameOf: (field) => sourceOf(field).nameOf(field),
    raw: (field) => sourceOf(field).raw(field),
    canChange: true
  }
  return { ...options, [SOURCE]: fields }
}

const valueAt = (options: unknown, field: string): unknown =>
  field.split(".").reduce<unknown>((from, key) => (Predicate.hasProperty(from, key) ? from[key] : undefined), options)

export const fromObject = (options: unknown): Fields => ({
  nameOf: (field) => field,
  canChange: false,
  // Not Effect.succeed, which prints its value: an untyped caller's secret may be a plain string.
  raw: (field) => Effect.sync(() => valueAt(options, field))
})

/** `system.pluginName` is read from `PREFIX_SYSTEM_PLUGIN_NAME`. */
export const fromVariables = (prefix: string): Fields => {
  const nameOf = (field: string): string => `${prefix}_${field.replace(/\.|(?=[A-Z])/g, "_").toUpperCase()}`
  return {
    nameOf,
    canChange: true,
    raw: (field) => Effect.map(variable(nameOf(field)), Option.getOrUndefined)
  }
}

const variable = (name: string): Read<Option.Option<string>> => Config.option(Config.string(name))

/** Applies a rule to a value that may be `Redacted`. Nothing but white space and byte-order marks counts as unset. */
export const check = <A>(value: unknown, rule: Rule<A>): Either.Either<A | undefined, string> => {
  const given = Redacted.isRedacted(value) ? Redacted.value(value) : (value ?? "")
  const isWholeNumber = Number.isSafeInteger(given) || typeof given === "bigint"
  const text = rule.takesNumbers && isWholeNumber ? String(given) : given
  if (typeof text !== "string") return Either.left(rule.takesNumbers ? "a string or a whole number" : "a string")
  return unquote(text.trim()) === "" ? Either.right(undefined) : rule(text.trim())
}

/** `docker --env-file` and some hosts' forms keep the quotes that a shell would drop. */
export const unquote = (text: string): string => /^(["'])(.*)\1$/s.exec(text)?.[2]?.trim() ?? text

export const isUnset = (value: unknown): boolean => Either.getOrNull(check(value, Either.right)) === undefined

export const optional = <A>(fields: Fields, field: string, rule: Rule<A>): Read<A | undefined> =>
  Effect.flatMap(fields.raw(field), (value) =>
    Either.match(check(value, rule), {
      onLeft: (expected) =>
        Effect.fail(
          ConfigError.InvalidData([fields.nameOf(field)], `Expected ${fields.nameOf(field)} to be ${expected}`)
        ),
      onRight: Effect.succeed
    })
  )

export const required = <A>(fields: Fields, field: string, rule: Rule<A>): Read<A> =>
  Effect.flatMap(optional(fields, field, rule), (value) =>
    value === undefined ? missing(fields, field, "set, and not empty") : Effect.succeed(value)
  )

export const missing = (fields: Fields, field: string, expected: string): Read<never> =>
  Effect.fail(ConfigError.MissingData([fields.nameOf(field)], `Expected ${fields.nameOf(field)} to be ${expected}`))

/** Node would print the tree of faults, and cut off its deeper branches. */
const printable = (error: ConfigError.ConfigError): ConfigError.ConfigError =>
  Object.defineProperty(error, Inspectable.NodeInspectSymbol, {
    value: () => `ConfigError: ${error.message}`,
    configurable: true
  })

/** Each fault's own sentence. */
export const faultsOf = (error: ConfigError.ConfigError): ReadonlyArray<string> =>
  ConfigError.isAnd(error) ? [error.left, error.right].flatMap(faultsOf) : [error.message]

/** Reads all of them, and reports every fault at once. */
export const all = <Reads extends Record<string, Read<unknown>>>(
  reads: Reads
): Read<{ readonly [K in keyof Reads]: Effect.Effect.Success<Reads[K]> }> =>
  Effect.validateAll(Object.entries(reads), ([key, read]) => Effect.map(read, (value) => [key, value] as const)).pipe(
    Effect.mapBoth({
      onFailure: (errors) => printable(errors.reduce((left, right) => ConfigError.And(left, right))),
      // Object.fromEntries forgets which value belongs to which key.
      onSuccess: (entries) => Object.fromEntries(entries) as { [K in keyof Reads]: Effect.Effect.Success<Reads[K]> }
    })
  )
