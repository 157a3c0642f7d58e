// What Effect 4 calls things. Anything that differs in more than spelling has a twin instead.

/** Dotted names, in code or in types. They apply only where the first part is imported from Effect. */
export const names = {
  "Cause.failureOption": "Cause.findErrorOption",
  "Cause.isInterruptedOnly": "Cause.hasInterruptsOnly",
  "Clock.make": "Clock.Clock.defaultValue",
  "Config.redacted": "Config.Redacted",
  "Config.string": "Config.String",
  "ConfigError.ConfigError": "Config.ConfigError",
  "Context.GenericTag": "Context.Service",
  "Context.Tag": "Context.Service",
  "Context.unsafeGet": "Context.getUnsafe",
  "DateTime.distanceDuration": "DateTime.distance",
  "DateTime.unsafeMake": "DateTime.makeUnsafe",
  "Duration.decode": "Duration.fromInputUnsafe",
  "Duration.DurationInput": "Duration.Input",
  "Effect.async": "Effect.callback",
  "Effect.catchAll": "Effect.catch",
  "Effect.catchAllCause": "Effect.catchCause",
  "Effect.catchAllDefect": "Effect.catchDefect",
  "Effect.clock": "Effect.service(Clock.Clock)",
  "Effect.Effect.Success": "Effect.Success",
  "Effect.either": "Effect.result",
  "Effect.fork": "Effect.forkChild",
  "Effect.runtime": "Effect.context",
  "Effect.validateAll": "Effect.validate",
  "Effect.withFiberRuntime": "Effect.withFiber",
  "Effect.zipRight": "Effect.andThen",
  Either: "Result",
  "Either.Either": "Result.Result",
  "Either.isLeft": "Result.isFailure",
  "Either.isRight": "Result.isSuccess",
  "Either.left": "Result.fail",
  "Either.mapLeft": "Result.mapError",
  "Either.right": "Result.succeed",
  "Encoding.encodeBase64": "Base64.encode",
  "Fiber.RuntimeFiber": "Fiber.Fiber",
  "HttpClientError.RequestError": "HttpClientError.HttpClientError",
  "HttpClientError.ResponseError": "HttpClientError.HttpClientError",
  "Inspectable.redact": "Redactable.redact",
  "Layer.scoped": "Layer.effect",
  "Layer.scopedContext": "Layer.effectContext",
  "Layer.setConfigProvider": "ConfigProvider.layer",
  "Layer.unwrapEffect": "Layer.unwrap",
  "Option.fromNullable": "Option.fromNullishOr",
  "Predicate.isNotNullable": "Predicate.isNotNullish",
  "Predicate.isNullable": "Predicate.isNullish",
  "Predicate.isObject": "Predicate.isObjectKeyword",
  "Predicate.isRecord": "Predicate.isObject",
  "Runtime.provideService": "Context.add",
  "Runtime.Runtime": "Context.Context",
  "Schema.DateTimeUtcFromNumber": "Schema.DateTimeUtcFromMillis",
  "Schema.decodeEither": "Schema.decodeResult",
  "Schema.parseJson": "Schema.fromJsonString",
  // Schema.Redacted still compiles, but no longer decodes a string.
  "Schema.Redacted": "Schema.RedactedFromValue",
  "Schema.Schema": "Schema.Codec",
  "Scope.CloseableScope": "Scope.Closeable",
  "Stream.catchAll": "Stream.catch",
  "Stream.catchAllCause": "Stream.catchCause",
  "Stream.toReadableStreamRuntime": "Stream.toReadableStreamWith"
}

/** Property names, on any object. */
export const properties = {
  currentContext: "context",
  epochMillis: "epochMilliseconds",
  onLeft: "onFailure",
  onRight: "onSuccess",
  unsafeCurrentTimeMillis: "currentTimeMillisUnsafe",
  // currentTimeNanosUnsafe would follow the wall clock.
  unsafeCurrentTimeNanos: "monotonicTimeNanosUnsafe",
  unsafePoll: "pollUnsafe"
}

/**
 * The sides of an Either. Other objects have properties with these names too, so `x.left` is renamed only where the same
 * statement has `Either.isLeft(x)` or `Either.isRight(x)`. Anywhere else it is reported.
 */
export const sides = { left: "failure", right: "success" }

// A ConfigError is no Error. Node prints an unhandled one as "[object Object]", unless it has a stack of its own.
const configError =
  'Object.defineProperty(new Config.ConfigError(new ConfigProvider.SourceError({ message: $message })), "stack", { value: "ConfigError: " + $message })'

/** Expressions. `$x` stands for any one node, and `$$x` for all further arguments. The first that fits is used. */
export const shapes = [
  ["$fiber.getFiberRefs()", "$fiber.context"],
  ["$fiber.unsafeInterruptAsFork($id)", "$fiber.interruptUnsafe()"],
  ["Cause.stripFailures($cause)", "Cause.fromReasons($cause.reasons.filter(Cause.isInterruptReason))"],
  ["ConfigError.InvalidData($path, $message)", configError],
  ["ConfigError.MissingData($path, $message)", configError],
  ["ConfigError.And($a, $b)", configError.replaceAll("$message", '[$a.cause.message, $b.cause.message].join("\\n")')],
  // Otherwise an empty variable counts as absent, and does not hide the next provider's.
  [
    "ConfigProvider.fromMap($map)",
    "ConfigProvider.fromEnvRecord(Object.fromEntries($map), { preserveEmptyStrings: true })"
  ],
  ["ConfigProvider.orElse($first, () => $second)", "ConfigProvider.orElse($first, $second)"],
  ["Duration.decodeUnknown($input)", "Duration.fromInput($input as Duration.Input)"],
  ["Effect.configProviderWith(Effect.succeed)", "ConfigProvider.ConfigProvider"],
  // Otherwise the fiber starts on a timer, which a test may have faked.
  [
    "Effect.fork(Effect.interruptible($effect))",
    "Effect.forkChild(Effect.interruptible($effect), { startImmediately: true })"
  ],
  ["Effect.gen(this, $body)", "Effect.gen({ self: this }, $body)"],
  [
    "Effect.timeoutFail($effect, { duration: $limit, onTimeout: $error })",
    "Effect.timeoutOrElse($effect, { duration: $limit, orElse: () => Effect.fail(($error)()) })"
  ],
  ["Effect.withClock($effect, $clock)", "Effect.provideService($effect, Clock.Clock, $clock)"],
  [
    "Effect.withConfigProvider($effect, $provider)",
    "Effect.provideService($effect, ConfigProvider.ConfigProvider, $provider)"
  ],
  [
    "HttpClient.withTracerDisabledWhen($client, $predicate)",
    "HttpClient.transformResponse($client, Effect.provideService(HttpClient.TracerDisabledWhen, $predicate))"
  ],
  ...["Encode", "Transport"].map((reason) => [
    `new HttpClientError.RequestError({ $request, reason: "${reason}", $cause })`,
    `new HttpClientError.HttpClientError({ reason: new HttpClientError.${reason}Error({ $request, $cause }) })`
  ]),
  [
    "ParseResult.ArrayFormatter.formatErrorSync($error)",
    "SchemaIssue.makeFormatterStandardSchemaV1()($error.issue).issues"
  ],
  ["Runtime.runFork($runtime, $effect)", "Effect.runForkWith($runtime)($effect)"],
  ["Runtime.runPromiseExit($runtime, $$rest)", "Effect.runPromiseExitWith($runtime)($$rest)"],
  ["Schedule.intersect($schedule, Schedule.recurs($times))", "Schedule.upTo($schedule, { times: $times })"],
  ["Schema.between($min, $max)", "Schema.check(Schema.isBetween({ minimum: $min, maximum: $max }))"],
  ["Schema.Literal($$values)", "Schema.Literals([$$values])"],
  ["Schema.maxItems($n)", "Schema.check(Schema.isMaxLength($n))"],
  ["Schema.maxLength($n)", "Schema.check(Schema.isMaxLength($n))"],
  ["Schema.minItems($n)", "Schema.check(Schema.isMinLength($n))"],
  ["Schema.minLength($n)", "Schema.check(Schema.isMinLength($n))"],
  ["Schema.parseJson()", "Schema.fromJsonString(Schema.Unknown)"],
  ["Schema.pattern($pattern)", "Schema.check(Schema.isPattern($pattern))"],
  ["Schema.Record({ key: $key, value: $value })", "Schema.Record($key, $value)"],
  // An identifier would become the error's name.
  ["Schema.TaggedError<$Self>($identifier)", "Schema.TaggedError<$Self>()"],
  ["Schema.Tuple($$items)", "Schema.Tuple([$$items])"],
  [
    "Stream.timeoutFail($stream, $error, $limit)",
    "Stream.timeoutOrElse($stream, { duration: $limit, orElse: () => Stream.fail(($error)()) })"
  ],
  ["UrlParams.makeUrl($url, $params, $hash)", "Url.make($url, $params, Option.getOrUndefined($hash))"]
]

export const inCore = {
  names: { "Effect.async": "Later.callback" },
  // Otherwise each token request would make an Error, for its stack.
  shapes: [
    ["Effect.withParentSpan($effect, $span)", "Effect.withParentSpan($effect, $span, { captureStackTrace: false })"]
  ]
}

/** Modules that only the derived source has. */
export const ownModules = { Later: "packages/core/src/internal/timing/later.js" }

/** For the samples and the tests. */
export const inSamples = {
  names: {
    "Config.integer": "Config.Int",
    "HttpBody.unsafeJson": "HttpBody.jsonUnsafe",
    "Schema.decode": "Schema.decodeEffect",
    "Schema.decodeUnknown": "Schema.decodeUnknownEffect"
  },
  shapes: [
    ["it.scoped", "it.effect"],
    ["it.scopedLive", "it.live"],
    ["ConfigProvider.fromMap(new Map(Object.entries(env)))", "ConfigProvider.fromEnvRecord(env)"],
    ["ConfigProvider.fromJson($values)", "ConfigProvider.fromUnknown($values)"],
    ["Effect.withConfigProvider($provider)", "Effect.provideService(ConfigProvider.ConfigProvider, $provider)"]
  ]
}
