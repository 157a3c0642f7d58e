import * as Config from "effect/Config"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"

const variable = (name: string): Read<Option.Option<string>> =>
  Effect.gen(function* () {
    const config = Config.option(Config.String(name))
    const provider = yield* ConfigProvider.ConfigProvider
    const atStart = Context.get(Context.empty(), ConfigProvider.ConfigProvider)
    // The default provider copies the environment once, and so would never see a rotated secret.
    if (provider === atStart) return yield* config.parse(ConfigProvider.fromEnv())
    const given = yield* config.parse(provider)
    const copied = yield* config.parse(atStart)
    // A provider that wraps the default one, as `layerAdd` does, has the same problem. It is recognised by returning
    // the copied value.
    if (Option.isNone(given) || Option.getOrUndefined(copied) !== given.value) return given
    return Option.orElse(yield* config.parse(ConfigProvider.fromEnv()), () => given)
  })

export const faultsOf = (error: Config.ConfigError): ReadonlyArray<string> => error.cause.message.split("\n")
