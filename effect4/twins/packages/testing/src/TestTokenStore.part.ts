import * as Layer from "effect/Layer"

/** Nested calls of `provide` reuse what the outer one has built. To avoid that, each memo map gets its own layer. */
const layers = new WeakMap<Layer.MemoMap, Layer.Layer<TokenStore.TokenStore>>()

export const layer: Layer.Layer<TokenStore.TokenStore> = Layer.fromBuild((memoMap, scope) => {
  const own = layers.get(memoMap) ?? Layer.effect(TokenStore.TokenStore, make)
  layers.set(memoMap, own)
  return Layer.buildWithMemoMap(own, memoMap, scope)
})
