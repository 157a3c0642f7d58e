/** A name, a status, a body, the right result, and any headers. A result is a lifetime in seconds, or an error. */
type Answer = [string, number, unknown, number | string, object?]

const grant = { access_token: "tok.en-1", token_type: "Bearer", expires_in: 60 }
const ofSize = (bytes: number) => JSON.stringify(grant).padEnd(bytes)

/** Answers to a token request that names a merchant. */
export const answers: Array<Answer> = [
  [
    "as documented",
    200,
    { access_token: "tok.en-1", token_type: "Bearer", expires_in: 3700, scope: "integrator_scope" },
    3700
  ],
  [
    "lifetime as a string, unknown fields",
    200,
    { access_token: "tok.en-1", token_type: "Bearer", expires_in: "86398", ext_expires_in: "0", resource: "r" },
    86398
  ],
  ["fractional lifetime", 200, { access_token: "tok.en-1", token_type: "Bearer", expires_in: 3599.5 }, 3599.5],
  ["no lifetime: five minutes is assumed", 200, { access_token: "tok.en-1", token_type: "Bearer" }, 300],
  ["lower-case token type", 200, { access_token: "tok.en-1", token_type: "bearer", expires_in: 3700 }, 3700],
  [
    "JSON under another content type",
    200,
    { access_token: "tok.en-1", token_type: "Bearer", expires_in: 3700 },
    3700,
    { "content-type": "text/plain" }
  ],
  ["zero lifetime", 200, { access_token: "tok.en-1", token_type: "Bearer", expires_in: 0 }, "Network BadResponse"],
  [
    "lifetime in words",
    200,
    { access_token: "tok.en-1", token_type: "Bearer", expires_in: "soon" },
    "Network BadResponse"
  ],
  [
    "another token type",
    200,
    { access_token: "tok.en-1", token_type: "DPoP", expires_in: 3700 },
    "Network BadResponse"
  ],
  [
    "token that cannot go in a header",
    200,
    { access_token: "a\r\nx-extra: 1", token_type: "Bearer", expires_in: 3700 },
    "Network BadResponse"
  ],
  ["cut-off JSON", 200, '{"access_token":"tok.en-1","expi', "Network BadResponse"],
  ["a proxy's sign-in page", 200, "<html>Sign in</html>", "Network BadResponse", { "content-type": "text/html" }],
  ["refusal sent as 200", 200, { error: "invalid_client" }, "Unauthorized"],
  ["bare 401", 401, "", "Unauthorized"],
  ["gateway refusal", 401, { statusCode: 401, message: "The subscription key is not valid." }, "Unauthorized"],
  [
    "keys of the other environment",
    400,
    { error: "unauthorized_client", error_description: "No such application.", trace_id: "t-1" },
    "Unauthorized"
  ],
  ["wrong secret", 400, { error: "invalid_client" }, "Unauthorized"],
  ["scope not granted", 400, { error: "invalid_scope" }, "Unauthorized"],
  ["forbidden", 403, "", "Unauthorized"],
  [
    "a 400 that names merchant_vat",
    400,
    { error: "invalid_request", error_description: "Unknown merchant_vat." },
    "InvalidVat Rejected"
  ],
  ["any other 400", 400, { error: "invalid_request" }, "Network BadResponse"],
  ["wrong path", 404, "", "Network BadResponse"],
  ["redirect", 307, "", "Network BadResponse", { location: "/elsewhere" }],
  ["rate limit", 429, "", "Network RateLimited 120", { "retry-after": "120" }],
  ["HTML labelled as JSON", 502, "<html>Bad gateway</html>", "Network Server"],
  ["maintenance", 503, "", "Network Server 30", { "retry-after": "30" }],
  ["a byte-order mark", 200, "\ufeff" + JSON.stringify(grant), 60],
  ["null fields", 200, { ...grant, expires_in: null, scope: null, error: null }, 300],
  ["no token type", 200, { ...grant, token_type: undefined }, 60],
  ["exactly 64 KiB", 200, ofSize(65_536), 60],
  ["a byte over 64 KiB", 200, ofSize(65_537), "Network BadResponse"],
  ...[-1, "-1", "", " ", "0x10", "1e3", true, [60], {}].map((expires_in): Answer => [
    "lifetime " + JSON.stringify(expires_in),
    200,
    { ...grant, expires_in },
    "Network BadResponse"
  ]),
  ["an infinite lifetime", 200, '{"access_token":"t","expires_in":1e999}', "Network BadResponse"],
  ...["", "a b", "tök", "a\0", 7, null].map((access_token): Answer => [
    "token " + JSON.stringify(access_token),
    200,
    { ...grant, access_token },
    "Network BadResponse"
  ]),
  ...["", "null", "[]", "7", '"text"', "[".repeat(30_000) + "]".repeat(30_000)].map((body): Answer => [
    "body " + body.slice(0, 9),
    200,
    body,
    "Network BadResponse"
  ]),
  ["bytes that are not UTF-8", 200, new Uint8Array([0xff, 0xfe, 0x80]), "Network BadResponse"],
  ["no content", 204, "", "Network BadResponse"],
  ["an unknown error sent as 200", 200, { error: "busy" }, "Network BadResponse"],
  ["an error that is an object", 400, { error: { code: 1 }, message: 2 }, "Network BadResponse"],
  [
    "a refusal that mentions merchant_vat",
    400,
    { error: "invalid_client", error_description: "for merchant_vat" },
    "Unauthorized"
  ],
  [
    "merchant_vat in a problem document",
    400,
    { title: "Bad", errors: { merchant_vat: ["unknown"] } },
    "InvalidVat Rejected"
  ],
  ["a refusal as a web page", 403, "<html>No</html>", "Unauthorized"],
  ...[301, 302, 303, 304, 308].map((status): Answer => [
    "redirect " + status,
    status,
    "",
    "Network BadResponse",
    { location: "/elsewhere" }
  ]),
  ["wrong method", 405, "", "Network BadResponse"],
  ["the gateway gave up waiting", 408, "", "Network Timeout"],
  ["a token under a failing status", 500, grant, "Network Server"],
  ["a spent quota", 403, { statusCode: 403 }, "Network RateLimited 600", { "retry-after": "600" }],
  ["a spent quota with a delay in words", 403, "", "Network RateLimited", { "retry-after": "tomorrow" }],
  ["a refusal as a very long web page", 403, "<html>".padEnd(70_000), "Unauthorized"],
  ["a failure with a very long body", 503, "x".repeat(70_000), "Network Server"],
  ["a 400 with no body", 400, "", "Network BadResponse"],
  ["rate limit with no delay", 429, "", "Network RateLimited"],
  ["rate limit with a delay in words", 429, "", "Network RateLimited", { "retry-after": "later 5" }],
  ["rate limit with a negative delay", 429, "", "Network RateLimited", { "retry-after": "-5" }],
  ...["Sun, 06 Nov 1994 08:49:37 GMT", "Sunday, 06-Nov-94 08:49:37 GMT", "Sun Nov  6 08:49:37 1994"].map(
    (date): Answer => ["delay until " + date, 503, "", "Network Server 37", { "retry-after": date }]
  ),
  ["a delay that is over", 503, "", "Network Server 0", { "retry-after": "Sat, 05 Nov 1994 08:49:37 GMT" }]
]

/** The time at which the answers are read. */
export const now = Date.UTC(1994, 10, 6, 8, 49, 0)
