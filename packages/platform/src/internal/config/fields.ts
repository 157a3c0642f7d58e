/**
 * Reads configuration from an options object or from environment variables, with the same checks for both. An error
 * names the option or the variable but never quotes its value, because a secret may have been pasted into any of them.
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

/** A rule takes trimmed text, and returns either the value or a description of what was expected. */
export interface Rule<A> {
  (text: string): Either.Either<A, string>
  /** Whether the option may be given as a whole number in place of its digits. */
  readonly takesNumbers?: boolean
}

export interface Fields {
  /** Returns the option or variable name by which the user knows a field such as `system.name`. */
  readonly nameOf: (field: string) => string
  readonly raw: (field: string) => Read<unknown>
  /** Returns the settings that have one of these other spellings of a field's name, each with its name and value. */
  readonly misspelt: (field: string, spellings: ReadonlyArray<string>) => Read<ReadonlyArray<[string, unknown]>>
  /** Whether a field may have another value when it is read again. */
  readonly canChange: boolean
}

const SOURCE = Symbol()

export const fromOptions = (options: unknown): Fields =>
  // Only `overVariables` sets this hidden property.
  Predicate.hasProperty(options, SOURCE) ? (options[SOURCE] as Fields) : fromObject(options)

/**
 * Marks the options, so that a layer which reads them takes each option that is left out from its environment variable.
 * An option that is given as `undefined` is not left out: it usually comes from a missing record, and the variable would
 * then choose another merchant or gateway.
 */
export const overVariables = <Options extends object>(options: Options, prefix: string): Options => {
  const variables = fromVariables(prefix)
  const own = fromObject(options)
  const isGiven = (field: string): boolean =>
    field.startsWith("system.") ? valueAt(options, field) !== undefined : field in options
  const sourceOf = (field: string): Fields => (isGiven(field) ? own : variables)

  const raw = (field: string): Read<unknown> =>
    Effect.gen(function* () {
      const value = yield* sourceOf(field).raw(field)
      if (!isGiven(field) || !isUnset(value) || !CHOOSES_GATEWAY.includes(field)) return value
      if (isUnset(yield* variables.raw(field))) return value
      return yield* missing(own, field, `given a value or left out, since ${variables.nameOf(field)} is set`)
    })

  const fields: Fields = {
    nameOf: (field) => sourceOf(field).nameOf(field),
    raw,
    misspelt: (field, spellings) => sourceOf(field).misspelt(field, spellings),
    canChange: true
  }
  return { ...options, [SOURCE]: fields }
}

const CHOOSES_GATEWAY = ["environment", "baseUrl", "tokenUrl"]

const valueAt = (options: unknown, field: string): unknown =>
  field.split(".").reduce<unknown>((from, key) => (Predicate.hasProperty(from, key) ? from[key] : undefined), options)

export const fromObject = (options: unknown): Fields => ({
  nameOf: (field) => field,
  canChange: false,
  // Effect.succeed is not used, because it prints its value, and a JavaScript caller's secret may be a plain string.
  raw: (field) => Effect.sync(() => valueAt(options, field)),
  misspelt: (field, spellings) =>
    Effect.sync(() => {
      const wanted = [field, ...spellings].map(lettersOf)
      const names = Object.keys(options ?? {}).filter((name) => name !== field && wanted.includes(lettersOf(name)))
      return names.map((name) => [name, valueAt(options, name)])
    })
})

const lettersOf = (name: string): string => name.toLowerCase().replace(/[_-]/g, "")

/**
 * Reads fields from environment variables. For example, `system.pluginName` is read from `PREFIX_SYSTEM_PLUGIN_NAME`.
 */
export const fromVariables = (prefix: string): Fields => {
  const nameOf = (field: string): string => `${prefix}_${field.replace(/\.|(?=[A-Z])/g, "_").toUpperCase()}`
  const raw = (field: string): Read<unknown> => Effect.map(variable(nameOf(field)), Option.getOrUndefined)
  return {
    nameOf,
    raw,
    misspelt: (_, spellings) =>
      Effect.forEach(spellings, (other) =>
        Effect.map(raw(other), (value): [string, unknown] => [nameOf(other), value])
      ),
    canChange: true
  }
}

const variable = (name: string): Read<Option.Option<string>> => Config.option(Config.string(name))

/**
 * Applies a rule to a value that may be `Redacted`. A value with only white space and byte-order marks counts as unset.
 */
export const check = <A>(value: unknown, rule: Rule<A>): Either.Either<A | undefined, string> => {
  const given = Redacted.isRedacted(value) ? Redacted.value(value) : (value ?? "")
  const isWholeNumber = Number.isSafeInteger(given) || typeof given === "bigint"
  const text = rule.takesNumbers && isWholeNumber ? String(given) : given
  if (typeof text !== "string") return Either.left(rule.takesNumbers ? "a string or a whole number" : "a string")
  return unquote(text.trim()) === "" ? Either.right(undefined) : rule(text.trim())
}

/**
 * Removes surrounding quotes, which `docker --env-file` and some hosts' forms keep although a shell would drop them.
 */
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

/**
 * Reads an optional field that chooses a merchant or a gateway. A value under a similar name is refused unless it is the
 * same value, because ignoring it would make that choice in silence.
 */
export const choice = <A>(
  fields: Fields,
  field: string,
  rule: Rule<A>,
  spellings: ReadonlyArray<string>
): Read<A | undefined> =>
  Effect.gen(function* () {
    const value = yield* optional(fields, field, rule)
    for (const [name, other] of yield* fields.misspelt(field, spellings)) {
      if (isUnset(other) || Either.getOrNull(check(other, rule)) === value) continue
      return yield* missing(fields, field, `used in place of ${name}, which is not read`)
    }
    return value
  })

/** Refuses the options whose names are not listed. `path` is the name of the option that holds these, if there is one. */
export const refuseUnknown = (options: unknown, known: ReadonlyArray<string>, path?: string): Read<void> => {
  if (Predicate.isNullable(options)) return Effect.void
  if (!Predicate.isRecord(options)) return refuse(path ?? "the options", "an object")
  const unknown = Object.keys(options).filter((name) => !known.includes(name))
  if (unknown.length === 0) return Effect.void
  const names = unknown.slice(0, 10).map((name) => [path, name.slice(0, 40)].filter(Boolean).join("."))
  return refuse(names.join(", "), `left out, since there is no such option. The options are ${known.join(", ")}`)
}

export const refuse = (option: string, expected: string): Read<never> => missing(fromObject({}), option, expected)

export const required = <A>(fields: Fields, field: string, rule: Rule<A>): Read<A> =>
  Effect.flatMap(optional(fields, field, rule), (value) =>
    value === undefined ? missing(fields, field, "set, and not empty") : Effect.succeed(value)
  )

export const missing = (fields: Fields, field: string, expected: string): Read<never> =>
  Effect.fail(ConfigError.MissingData([fields.nameOf(field)], `Expected ${fields.nameOf(field)} to be ${expected}`))

/**
 * Makes the error print as sentences. Node would otherwise print its tree of causes, and cut off the deeper branches.
 */
const printable = (error: ConfigError.ConfigError): ConfigError.ConfigError =>
  Object.defineProperty(error, Inspectable.NodeInspectSymbol, {
    value: () => `ConfigError: ${error.message}`,
    configurable: true
  })

/** Returns one sentence for each problem in the error. */
export const faultsOf = (error: ConfigError.ConfigError): ReadonlyArray<string> =>
  ConfigError.isAnd(error) ? [error.left, error.right].flatMap(faultsOf) : [error.message]

/** Reads all of the fields, and reports every problem at once. */
export const all = <Reads extends Record<string, Read<unknown>>>(
  reads: Reads
): Read<{ readonly [K in keyof Reads]: Effect.Effect.Success<Reads[K]> }> =>
  Effect.validateAll(Object.entries(reads), ([key, read]) => Effect.map(read, (value) => [key, value] as const)).pipe(
    Effect.mapBoth({
      onFailure: (errors) => printable(errors.reduce((left, right) => ConfigError.And(left, right))),
      // The cast is needed, because the type of Object.fromEntries forgets which value belongs to which key.
      onSuccess: (entries) => Object.fromEntries(entries) as { [K in keyof Reads]: Effect.Effect.Success<Reads[K]> }
    })
  )
