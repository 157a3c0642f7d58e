import * as Context from "effect/Context"
import * as Metric from "effect/Metric"
import * as References from "effect/References"
import * as Tracer from "effect/Tracer"

/** Core imports nothing of HTTP, so these go by their keys: the request's baggage, its endpoint's path and its scope. */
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
