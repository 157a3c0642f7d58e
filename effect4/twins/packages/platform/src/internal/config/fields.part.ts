import * as Config from "effect/Config"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Option from "effect/Option"

const variable = (name: string): Read<Option.Option<string>> =>
  Effect.flatMap(ConfigProvider.ConfigProvider, (provider) => {
    // The default provider copies the environment once, and so would never see a rotated secret.
    const isDefault = provider === Context.get(Context.empty(), ConfigProvider.ConfigProvider)
    return Config.option(Config.String(name)).parse(isDefault ? ConfigProvider.fromEnv() : provider)
  })
