// As renames.mjs, for what only the tests and benchmarks use.

export const names = {
  "Cause.isFailType": "Cause.hasFails",
  "Cause.isInterrupted": "Cause.hasInterrupts",
  "DateTime.unsafeNow": "DateTime.nowUnsafe",
  "Effect.forkDaemon": "Effect.forkDetach",
  "Effect.makeLatch": "Latch.make",
  "Effect.zipLeft": "Effect.tap",
  "Layer.unwrapScoped": "Layer.unwrap",
  "Logger.logFmt": "Logger.layer([Logger.consoleLogFmt])",
  "Schedule.stop": "Schedule.recurs(0)",
  "Scope.extend": "Scope.provide",
  "TestContext.TestContext": "TestClock.layer()",
  "TestServices.provideLive": "TestClock.withLive"
}

export const properties = { unsafeMap: "mapUnsafe" }

const forClient = (key) => `HttpClient.transformResponse(Effect.provideService(HttpClient.${key}, $setting))`

export const shapes = [
  [
    "HttpClient.withSpanNameGenerator($client, $name)",
    "HttpClient.transformResponse($client, Effect.provideService(HttpClient.SpanNameGenerator, $name))"
  ],
  ["cache.get($key)", "Cache.get(cache, $key)"],
  ["ConfigError.isConfigError($error)", "($error instanceof Config.ConfigError)"],
  ["Effect.checkInterruptible(Effect.succeed)", "Effect.withFiberSucceed((fiber) => fiber.interruptible)"],
  ["Effect.map(Effect.logAnnotations, HashMap.size)", "Effect.map(References.CurrentLogAnnotations, Record.size)"],
  ["Effect.merge($effect)", "Effect.catch($effect, Effect.succeed)"],
  ["Effect.repeatN($effect, $times)", "Effect.repeat($effect, { times: $times })"],
  ["Effect.serviceOptional($tag)", "Effect.flatMap(Effect.serviceOption($tag), Effect.fromOption)"],
  ["Effect.withMaxOpsBeforeYield($effect, $ops)", "Effect.provideService($effect, Scheduler.MaxOpsBeforeYield, $ops)"],
  ["Effect.withRandom(Random.make($seed))", "Random.withSeed($seed)"],
  ["Effect.yieldNow()", "Effect.yieldNow"],
  ["Fiber.poll($fiber)", "Effect.sync(() => Option.fromNullishOr($fiber.pollUnsafe()))"],
  ["HttpClient.withSpanNameGenerator($setting)", forClient("SpanNameGenerator")],
  ["HttpClient.withTracerDisabledWhen($setting)", forClient("TracerDisabledWhen")],
  ["HttpClient.withTracerDisabledWhen($client, $setting)", `${forClient("TracerDisabledWhen")}($client)`],
  ["HttpClient.withTracerPropagation($setting)", forClient("TracerPropagationEnabled")],
  ["JSONSchema.make($schema).$defs", "Schema.toJsonSchemaDocument($schema).definitions"],
  ["Layer.setClock($clock)", "Layer.succeed(Clock.Clock, $clock)"],
  ["Logger.withMinimumLogLevel(LogLevel.None)", 'Effect.provideService(References.MinimumLogLevel, "None")'],
  [
    "Logger.withMinimumLogLevel($effect, LogLevel.None)",
    'Effect.provideService($effect, References.MinimumLogLevel, "None")'
  ],
  ["NodeHttpClient.layer", "NodeHttpClient.layerNodeHttp"],
  ["NodeHttpClient.layerWithoutAgent", "NodeHttpClient.layerNodeHttpNoAgent"],
  ["NodeHttpClient.makeAgentLayer", "NodeHttpClient.layerAgentOptions"],
  [
    "Schedule.addDelay($schedule, $delay)",
    "Schedule.addDelay($schedule, ({ output }) => Effect.succeed(($delay)(output)))"
  ],
  ["Schedule.addDelayEffect($schedule, $delay)", "Schedule.addDelay($schedule, ({ output }) => ($delay)(output))"],
  ["Schedule.intersect(Schedule.once, $schedule)", "Schedule.upTo($schedule, { times: 1 })"],
  [
    "Schedule.linear($step)",
    "Schedule.addDelay(Schedule.forever, ({ attempt }) => Effect.succeed(Duration.times(Duration.fromInputUnsafe($step), attempt)))"
  ],
  ["Schedule.recurWhile($goesOn)", "Schedule.while(Schedule.forever, ({ input }) => ($goesOn)(input))"],
  ["Schedule.tapInput($schedule, $use)", "Schedule.tap($schedule, ({ input }) => ($use)(input))"],
  ["Schema.parseJson(Schema.Union($$all))", "Schema.fromJsonString(Schema.toCodecJson(Schema.Union([$$all])))"]
]
