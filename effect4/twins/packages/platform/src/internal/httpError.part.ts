import * as HttpClientError from "effect/http/HttpClientError"

const { DecodeError, EmptyBodyError, EncodeError, InvalidUrlError, StatusCodeError, TransportError } = HttpClientError
const ofRequest = { Transport: TransportError, Encode: EncodeError, InvalidUrl: InvalidUrlError }
const ofResponse = { StatusCode: StatusCodeError, Decode: DecodeError, EmptyBody: EmptyBodyError }

const makeRequestError = (reason: RequestReason, facts: Facts): HttpClientError.HttpClientError =>
  new HttpClientError.HttpClientError({ reason: new ofRequest[reason](facts) })

const makeResponseError = (reason: ResponseReason, facts: Facts & WithResponse): HttpClientError.HttpClientError =>
  new HttpClientError.HttpClientError({ reason: new ofResponse[reason](facts) })

export const partsOf = ({
  reason: { _tag, cause, description },
  response
}: HttpClientError.HttpClientError): ErrorParts =>
  // Each reason's tag is our name for it followed by "Error". The reasons that are about a response include that
  // response.
  ({ reason: _tag.slice(0, -"Error".length), cause, description, response }) as ErrorParts
