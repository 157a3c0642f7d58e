import * as HttpClientRequest from "effect/http/HttpClientRequest"

const withoutHeader: (request: Request, name: string) => Request = HttpClientRequest.removeHeader
