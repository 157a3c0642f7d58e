import type * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type * as Fiber from "effect/Fiber"

type Request = HttpClientRequest.HttpClientRequest

/**
 * Returns the request with any parts of its URL that the app has marked as secret hidden. Effect 3 has no such marks.
 */
export const forDisplay = (request: Request, _fiber: Fiber.RuntimeFiber<unknown, unknown>): Request => request
