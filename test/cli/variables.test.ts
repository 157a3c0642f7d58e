import { createServer as createTlsServer } from "node:tls"
import { Simulator } from "@effect-mobilepay/testing"
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { makeCertificate } from "../support/certificate.js"
import { aToken, only, run, saved, SECRET, withSimulator } from "../support/command.js"
import { pipeTo, portOf, proxyTo } from "../support/http.js"

const withoutKey = only(/^VIPPS_(BASE|CLIENT)/)
const works = expect.stringContaining("The configuration works")

describe("check names slips", () => {
  it.live.each([
    ["VIPPS_SUBSCRIPTION_KEY", "", "VIPPS_SUBSCRIPTION_KEY is empty"],
    ["VIPPS_SUBSCRIPTION_KEY", '""', "VIPPS_SUBSCRIPTION_KEY is empty"],
    ...[
      "VIPPS_SUBSCRIPTON_KEY",
      "VIPPS_SUB_KEY",
      "VIPPS_OCP_APIM_SUBSCRIPTION_KEY",
      "MOBILEPAY_SUBSCRIPTION_KEY_PRIMARY",
      "vipps_subscription_key"
    ].map((name) => [name, "MARKED", `${name} is not .*Did you mean VIPPS_SUBSCRIPTION_KEY\\?`])
  ])("%j is no reason to check specialized authentication instead", ([name, value, says]) =>
    Effect.gen(function* () {
      expect(yield* run("check", { ...(yield* withoutKey), [name]: value })).toEqual({
        code: 2,
        stdout: "",
        stderr: expect.stringMatching(says)
      })
      expect(yield* (yield* Simulator.Simulator).requests).toEqual([])
    }).pipe(withSimulator)
  )

  it.live("specialized keys still work with an empty subscription key, for token and with --api", () =>
    Effect.gen(function* () {
      const variables = { ...(yield* withoutKey), VIPPS_SUBSCRIPTION_KEY: "" }
      expect(yield* run("token", variables)).toMatchObject({ code: 0, stdout: aToken })
      expect(yield* run("check --api vipps-specialized", variables)).toMatchObject({ code: 0, stdout: works })
    }).pipe(withSimulator)
  )

  it.live("each unknown or empty variable gets a note, which never suggests a variable that is set", () =>
    Effect.gen(function* () {
      const { code, stderr } = yield* run("check --api vipps", {
        ...(yield* only(/./)),
        MOBILEPAY_TOKEN_ENCRYPTION_KEY: "MARKED",
        CLIENT_ID: "MARKED",
        VIPPS_MSN: "123456",
        VIPPS_SECRET: "MARKED",
        VIPPS_COLOUR: "MARKED",
        VIPPS_CLIENT_SECRETMARKED: "",
        MOBILEPAY_ENVIROMENT: "MARKED",
        VIPPS_SCOPE: " "
      })
      expect([code, ...stderr.trim().split("\n")]).toEqual([
        0,
        ...[
          "VIPPS_MSN .* For the list",
          "VIPPS_SECRET .* For the list",
          "VIPPS_COLOUR .* npx --no mobilepay-auth help",
          "VIPPS_CLIENT_SECRET… ",
          "MOBILEPAY_ENVIROMENT .* For the list",
          "VIPPS_SCOPE is empty"
        ].map((note) => expect.stringMatching(`^Note: ${note}`))
      ])
    }).pipe(withSimulator)
  )

  it.scopedLive.each([
    { content: "vipps_client_id=MARKED", says: /vipps_client_id .*VIPPS_CLIENT_ID/ },
    {
      content: "client_id=MARKED\nclientSecret: MARKED\nOcp-Apim-Subscription-Key=MARKED",
      says: /client_id .* VIPPS_CLIENT_ID=.*clientSecret .* VIPPS_CLIENT_SECRET=.*Ocp-Apim.* VIPPS_SUBSCRIPTION_KEY=/s
    },
    { content: "MOBILEPAY_ENVIRONMENT=sandbox\nclient_id=MARKED", says: /client_id .* MOBILEPAY_CLIENT_ID=/ },
    { content: "VIPPS_CLIENT_ID\tMARKED", says: /lines such as VIPPS_CLIENT_ID=/ },
    {
      content: JSON.stringify({ id: "1", values: [{ key: "client_secret", value: "MARKED" }] }, null, 2),
      says: /sets no .*Postman export/
    },
    { content: '{"client_id":"MARKED"}', says: /sets no .*cannot be JSON/ },
    { content: "VIPPS_CLIENT_ID=MARKED\n\nVIPPS_CLIENT_ID=", says: /more than once.* The last is used/ }
  ])("a file in another form is told what to write: $says", ({ content, says }) =>
    Effect.gen(function* () {
      expect(yield* run(["check", "--dotenv", yield* saved(content)])).toEqual({
        code: 2,
        stdout: "",
        stderr: expect.stringMatching(says)
      })
    })
  )
})

describe("secrets as files", () => {
  it.scopedLive("each is read from its _FILE, as an editor saved it", () =>
    Effect.gen(function* () {
      const secret = yield* saved(Buffer.from(`\ufeff${SECRET}\r\n`, "utf16le"))
      const vipps = {
        ...(yield* only(/^VIPPS_(BASE|CLIENT_ID|MERCHANT)/)),
        VIPPS_CLIENT_SECRET_FILE: secret,
        VIPPS_SUBSCRIPTION_KEY_FILE: yield* saved("simulator-key\n")
      }
      const integrator = { ...(yield* only(/^MOBILEPAY_(BASE|CLIENT_ID)/)), MOBILEPAY_CLIENT_SECRET_FILE: secret }
      expect(yield* run("check", vipps)).toEqual({ code: 0, stdout: expect.stringMatching(/standard/), stderr: "" })
      expect(yield* run("token", integrator)).toEqual({ code: 0, stdout: aToken, stderr: "" })
    }).pipe(withSimulator)
  )

  it.scopedLive("one that is missing or empty is named by its variable, and the variable itself wins", () =>
    Effect.gen(function* () {
      const variables = yield* withoutKey
      for (const [path, says] of [
        ["MARKED", "no such file"],
        [yield* saved("\n"), "it is empty"]
      ]) {
        expect(yield* run("token", { ...variables, VIPPS_SUBSCRIPTION_KEY_FILE: path })).toMatchObject({
          code: 2,
          stderr: expect.stringMatching(`VIPPS_SUBSCRIPTION_KEY_FILE.*${says}`)
        })
      }
      expect(yield* run("token", { ...variables, VIPPS_CLIENT_SECRET_FILE: "MARKED" })).toEqual({
        code: 0,
        stdout: aToken,
        stderr: expect.stringContaining("both set")
      })
    }).pipe(withSimulator)
  )
})

it.scopedLive("HTTPS_PROXY is honoured, except for NO_PROXY and plain HTTP", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const certificate = yield* makeCertificate
    const gateway = yield* portOf(
      createTlsServer(certificate, (socket) => pipeTo(socket, Number(new URL(simulator.url).port)))
    )
    const { port: proxy, tunnels } = yield* proxyTo(gateway)
    const variables = {
      ...(yield* only(/^VIPPS/)),
      VIPPS_BASE_URL: `https://127.0.0.1:${gateway}`,
      NODE_EXTRA_CA_CERTS: certificate.path,
      HTTPS_PROXY: `http://user:MARKED@127.0.0.1:${proxy}`
    }
    for (const [change, expected] of [
      [{}, [`127.0.0.1:${gateway}`]],
      [{ HTTPS_PROXY: "", https_proxy: `127.0.0.1:${proxy}` }, [`127.0.0.1:${gateway}`]],
      [{ NO_PROXY: "example.invalid,127.0.0.1" }, []],
      [{ VIPPS_BASE_URL: simulator.url, HTTP_PROXY: variables.HTTPS_PROXY }, []]
    ] as const) {
      expect(yield* run("check", { ...variables, ...change })).toEqual({ code: 0, stdout: works, stderr: "" })
      expect([...new Set(tunnels.splice(0))]).toEqual(expected)
    }
    expect(yield* run("check", { ...variables, HTTPS_PROXY: `socks5://user:MARKED@127.0.0.1:${proxy}` })).toMatchObject(
      {
        code: 2,
        stderr: expect.stringContaining("Cannot use HTTPS_PROXY")
      }
    )
  }).pipe(withSimulator)
)

it.live("check refuses a mistyped sales unit", () =>
  Effect.gen(function* () {
    const simulator = yield* Simulator.Simulator
    const { clientSecret, subscriptionKey } = simulator
    yield* simulator.addKeySet({ clientId: "bakery", clientSecret, subscriptionKey, merchantSerialNumber: 123_456 })
    const variables = { ...(yield* only(/^VIPPS_/)), VIPPS_CLIENT_ID: "bakery" }
    expect(yield* run("check", variables)).toMatchObject({ code: 0, stdout: works })
    expect(yield* run("check", { ...variables, VIPPS_MERCHANT_SERIAL_NUMBER: "123465" })).toMatchObject({
      code: 3,
      stderr: expect.stringContaining("merchant serial number")
    })
  }).pipe(withSimulator)
)
