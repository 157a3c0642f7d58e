import * as Context from "effect/Context"
import * as Metric from "effect/Metric"
import * as References from "effect/References"
import * as Tracer from "effect/Tracer"

const withoutRequest: (context: Context.Context<never>) => Context.Context<never> = Context.omit(
  References.CurrentLogAnnotations,
  References.CurrentLogSpans,
  References.CurrentStackFrame,
  References.TracerSpanAnnotations,
  References.TracerSpanLinks,
  Metric.CurrentMetricAttributes,
  Tracer.ParentSpan
)
