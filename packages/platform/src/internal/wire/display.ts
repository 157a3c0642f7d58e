import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as Fiber from "effect/Fiber"

type Request = HttpClientRequest.HttpClientRequest

/** The request with what the app has marked as secret in its URL hidden. Effect 3 has no such marks. */
export const forDisplay = (request: Request, _fiber: Fiber.RuntimeFiber<unknown, unknown>): Request => request
