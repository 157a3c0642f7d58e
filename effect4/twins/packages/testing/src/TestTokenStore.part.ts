import * as Layer from "effect/Layer"

/** Nested `provide`s share what the outer one has built. So each has a layer of its own, found by its memo map. */
const layers = new WeakMap<Layer.MemoMap, Layer.Layer<TokenStore.TokenStore>>()

export const layer: Layer.Layer<TokenStore.TokenStore> = Layer.fromBuild((memoMap, scope) => {
  const own = layers.get(memoMap) ?? Layer.effect(TokenStore.TokenStore, make)
  layers.set(memoMap, own)
  return Layer.buildWithMemoMap(own, memoMap, scope)
})
