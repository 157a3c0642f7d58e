import * as Context from "effect/Context"
import * as Metric from "effect/Metric"
import * as References from "effect/References"
import * as Tracer from "effect/Tracer"

/**
 * The context keys of an HTTP request's baggage, endpoint path and scope. They are named as text, because core imports
 * no HTTP module.
 */
const ofHttpRequest = [
  "effect/http/HttpTraceContext/CurrentBaggage",
  "effect/http/internal/clientPath/CurrentClientPath",
  "effect/http/HttpClient/RequestScope"
].map((key) => Context.Service<never, unknown>(key))

const withoutRequest: (context: Context.Context<never>) => Context.Context<never> = Context.omit(
  References.CurrentLogAnnotations,
  References.CurrentLogSpans,
  References.CurrentStackFrame,
  References.TracerSpanAnnotations,
  References.TracerSpanLinks,
  Metric.CurrentMetricAttributes,
  Tracer.ParentSpan,
  ...ofHttpRequest
)
