import type * as HttpClient from "@effect/platform/HttpClient"

export interface Halves<E, R> {
  readonly preprocess: HttpClient.HttpClient.Preprocess<E, R>
  readonly postprocess: HttpClient.HttpClient.Postprocess<E, R>
}

/** Every client is built by `HttpClient.makeWith` from these two, but on Effect 3 its public type leaves them out. */
export const halvesOf = <E, R>(client: HttpClient.HttpClient.With<E, R>): Halves<E, R> =>
  client as HttpClient.HttpClient.With<E, R> & Halves<E, R>
