const JSON_BODY = "HttpBody.jsonUnsafe(value)"
