// A platform for many merchants that knows no Effect, with Redis, a proxy, pino and OpenTelemetry.
const { trace } = require("@opentelemetry/api")
const { registerInstrumentations } = require("@opentelemetry/instrumentation")
const { UndiciInstrumentation } = require("@opentelemetry/instrumentation-undici")
const { NodeTracerProvider } = require("@opentelemetry/sdk-trace-node")
const express = require("express")
const pino = require("pino")
const { ProxyAgent } = require("undici")

new NodeTracerProvider().register()
registerInstrumentations({ instrumentations: [new UndiciInstrumentation()] })
const database = new Map(Object.entries(JSON.parse(process.env.MERCHANTS)))

const serve = ({ VippsPromise }, { RedisTokenStore }) => {
  const dispatcher = new ProxyAgent(process.env.PROXY)
  const shops = VippsPromise.keySets({
    keysFor: async (id) => database.get(id),
    store: RedisTokenStore.layerConfig(),
    fetch: (input, init) => fetch(input, { ...init, dispatcher }),
    logger: pino()
  })

  const app = express().get("/:merchant", (request, response) =>
    trace.getTracer("platform").startActiveSpan("list", async (span) => {
      const call = shops.forMerchant(request.params.merchant).fetch("/webhooks/v1/webhooks")
      const result = await call.then(
        ({ status }) => status,
        ({ _tag }) => _tag
      )
      response.json({ result, traceId: span.spanContext().traceId })
      span.end()
    })
  )
  const server = app.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}`))
}

// The same program runs on each kind of module.
const load = process.argv[2] === "require" ? require : (name) => import(name)
void Promise.all(["@effect-mobilepay/platform", "@effect-mobilepay/redis"].map((name) => load(name))).then((modules) =>
  serve(...modules)
)
