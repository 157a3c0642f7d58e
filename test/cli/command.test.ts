import { execFile, spawn } from "node:child_process"
import { once } from "node:events"
import { openSync, readFileSync } from "node:fs"
import { createServer } from "node:http"
import { promisify } from "node:util"
import { Simulator } from "@effect-mobilepay/testing"
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import manifest from "../../package.json" with { type: "json" }
import { aToken, bin, only, run, saved, SECRET, withSimulator } from "../support/command.js"
import { deadUrl, portOf } from "../support/http.js"
import { eventually, startNode } from "../support/process.js"
import { DK } from "../support/source.js"

describe("token", () => {
  it.live.each([
    { names: /^MOBILEPAY/, line: "token", path: "/integrator-authentication/connect/token" },
    { names: /./, line: `token --vat ${DK}`, path: "/integrator-authentication/connect/token" },
    { names: /^VIPPS/, line: "token", path: "/accesstoken/get" },
    { names: /^VIPPS_(BASE|CLIENT)/, line: "token", path: "/miami/v1/token" },
    { names: /./, line: "token --api vipps-specialized", path: "/miami/v1/token" }
  ])("`$line` with $names prints a token from $path, and nothing else", ({ line, names, path }) =>
    Effect.gen(function* () {
      expect(yield* run(line, yield* only(names))).toEqual({ code: 0, stdout: aToken, stderr: "" })
      expect(yield* (yield* Simulator.Simulator).requests).toMatchObject([{ path, status: 200 }])
    }).pipe(withSimulator)
  )

  it.live("--json adds the expiry, the merchant and the scope", () =>
    Effect.gen(function* () {
      const printed = JSON.parse((yield* run(["token", "--json", "--vat", "dk 12 34 56 78"], yield* only(/./))).stdout)
      expect(printed).toMatchObject({
        access_token: expect.stringMatching(/^eyJ/),
        token_type: "Bearer",
        merchant_vat: DK,
        scope: "integrator_scope"
      })
      expect(Date.parse(printed.expires_at) - Date.now()).toSatisfy(
        (left: number) => left > 3_600_000 && left <= 3_700_000
      )
    }).pipe(withSimulator)
  )

  it.live.each([
    { line: "", code: 2, says: "Name a command" },
    { line: "tokn", code: 2, says: "Invalid subcommand" },
    { line: "token", code: 2, says: "Choose with --api" },
    { line: "token --wizard", code: 2, says: "no wizard" },
    { line: "token --client-secret=MARKED", code: 2, says: "cannot be passed as flags" },
    { line: ["token", "--vat", ""], code: 2, says: "not a VAT number" },
    { line: "token --vat FI00000000", code: 2, says: "rejected by the vendor" },
    { line: `token --api vipps --vat ${DK}`, code: 2, says: "Leave out --vat" },
    { line: "token --api vipps", change: { VIPPS_CLIENT_ID: "" }, code: 2, says: "VIPPS_CLIENT_ID" },
    { line: "token --api vipps", change: { VIPPS_CLIENT_SECRET: "MARKED" }, code: 3, says: "Check the client secret" }
  ])("`$line` exits with $code and says: $says", ({ change, code, line, says }) =>
    Effect.gen(function* () {
      expect(yield* run(line, { ...(yield* only(/./)), ...change })).toEqual({
        code,
        stdout: "",
        stderr: expect.stringContaining(says)
      })
    }).pipe(withSimulator)
  )

  it.live("with no variables it says which to set, and with no server it exits with 4", () =>
    Effect.gen(function* () {
      expect(yield* run("token")).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining("VIPPS_CLIENT_ID") })
      const variables = { ...(yield* only(/^VIPPS/)), VIPPS_BASE_URL: yield* deadUrl }
      expect(yield* run("token", variables)).toEqual({
        code: 4,
        stdout: "",
        stderr: expect.stringContaining("ECONNREFUSED")
      })
    }).pipe(withSimulator)
  )
})

describe("check", () => {
  it.live("it checks each set of variables, and the second even if the first fails", () =>
    Effect.gen(function* () {
      const variables = yield* only(/./)
      expect(yield* run("check", variables)).toEqual({
        code: 0,
        stdout: expect.stringMatching(/--api vipps\).*works.*--api integrator\).*works/s),
        stderr: ""
      })
      expect(yield* run("check", { ...variables, VIPPS_CLIENT_SECRET: "MARKED" })).toEqual({
        code: 3,
        stdout: expect.stringMatching(/--api integrator\).*works/s),
        stderr: expect.stringContaining("Check the client secret")
      })
    }).pipe(withSimulator)
  )

  it.live("it notes that a payment needs a sales unit", () =>
    Effect.gen(function* () {
      expect(yield* run("check", yield* only(/^VIPPS_(?!MERCHANT)/))).toMatchObject({
        code: 0,
        stderr: expect.stringMatching(/^Note: VIPPS_MERCHANT_SERIAL_NUMBER is not set/)
      })
    }).pipe(withSimulator)
  )

  it.scopedLive.each([
    [407, /proxy requires a user name and password \(HTTP 407\)/],
    [403, /proxy refused to connect to the gateway \(HTTP 403\)/]
  ] as const)("it says that a proxy has refused (%#)", ([status, says]) =>
    Effect.gen(function* () {
      const proxy = yield* portOf(
        createServer().on("connect", (_, socket) => socket.end(`HTTP/1.1 ${status} No\r\n\r\n`))
      )
      const variables = { VIPPS_BASE_URL: (yield* deadUrl).replace("http", "https"), HTTPS_PROXY: `127.0.0.1:${proxy}` }
      expect(yield* run("check", { ...(yield* only(/^VIPPS/)), ...variables })).toMatchObject({
        code: 4,
        stderr: expect.stringMatching(says)
      })
    }).pipe(withSimulator)
  )

  it.live("it says in words that the configuration works, or what to change, and shows no token", () =>
    Effect.gen(function* () {
      const variables = yield* only(/^VIPPS/)
      const good = yield* run("check", variables)
      expect(good).toEqual({
        code: 0,
        stdout: expect.stringMatching(/standard authentication.*accesstoken\/get.*works.* 1h\./s),
        stderr: ""
      })
      expect(good.stdout).not.toContain("eyJ")
      expect(yield* run("check", { ...variables, VIPPS_SUBSCRIPTION_KEY: "MARKED" })).toMatchObject({
        code: 3,
        stderr: expect.stringContaining("Check the subscription key")
      })
      expect(yield* run("check", { MOBILEPAY_ENVIRONMENT: "MARKED" })).toMatchObject({
        code: 2,
        stderr: expect.stringMatching(/ENVIRONMENT to be sandbox or production\n.*CLIENT_ID.*\n.*CLIENT_SECRET/)
      })
    }).pipe(withSimulator)
  )
})

describe("--dotenv", () => {
  const fileFor = (url: string, secret = `'${SECRET}'`) =>
    `MOBILEPAY_BASE_URL=${url}\n# Nøgler\n\nexport MOBILEPAY_CLIENT_ID = "simulator-client" # ours\nMOBILEPAY_CLIENT_SECRET=${secret}\nOTHER=a#b\n`
  const utf16 = (text: string) => Buffer.from(text, "utf16le")

  it.scopedLive.each([
    { as: "UTF-8", save: (text: string) => text },
    { as: "UTF-8 with a byte-order mark and CRLF", save: (text: string) => `\ufeff${text.replaceAll("\n", "\r\n")}` },
    { as: "UTF-16LE", save: (text: string) => utf16(`\ufeff${text}`) },
    { as: "UTF-16BE", save: (text: string) => utf16(`\ufeff${text}`).swap16() },
    { as: "Windows-1252 with CR", save: (text: string) => Buffer.from(text.replaceAll("\n", "\r"), "latin1") },
    { as: "32,000 characters, mostly blank lines", save: (text: string) => text.padEnd(32_000, " \n") }
  ])("a file saved as $as works", ({ save }) =>
    Effect.gen(function* () {
      const file = yield* saved(save(fileFor((yield* Simulator.Simulator).url)))
      expect(yield* run(["token", "--dotenv", file])).toEqual({ code: 0, stdout: aToken, stderr: "" })
    }).pipe(withSimulator)
  )

  const url = "http://127.0.0.1:1"
  it.scopedLive.each([
    { content: "", says: "sets no MOBILEPAY_ or VIPPS_ variable" },
    { content: undefined, says: "there is no such file" },
    { content: "#".repeat(1_000_001), says: "over 1 MB" },
    { content: "#".repeat(32_001), says: "over 32,000 characters" },
    { content: utf16(fileFor(url)), says: "byte-order mark" },
    { content: Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0]), says: "Save it as UTF-8" },
    { content: fileFor(url, SECRET), says: "MOBILEPAY_CLIENT_SECRET has a #" },
    { content: fileFor(url, "“MARKED”"), says: "curly or not closed" },
    { content: fileFor(url, "'MARKED"), says: "curly or not closed" },
    { content: Buffer.from(fileFor(url, "MARKEDø"), "latin1"), says: "legacy encoding" }
  ])("a file that cannot be read for sure gets a message: $says", ({ content, says }) =>
    Effect.gen(function* () {
      const file = content === undefined ? "no-such.env" : yield* saved(content)
      expect(yield* run(["token", "--dotenv", file])).toEqual({
        code: 2,
        stdout: "",
        stderr: expect.stringContaining(says)
      })
    })
  )

  it.scopedLive("the file's variables are used, and none of the shell's", () =>
    Effect.gen(function* () {
      const simulator = yield* Simulator.Simulator
      const file = yield* saved(fileFor(simulator.url))
      const shell = { MOBILEPAY_ENVIRONMENT: "production", MOBILEPAY_CLIENT_SECRET: "MARKED", VIPPS_CLIENT_ID: "shell" }
      expect(yield* run(["token", "--dotenv", file], shell)).toEqual({ code: 0, stdout: aToken, stderr: "" })

      const partial = yield* saved(`MOBILEPAY_BASE_URL=${simulator.url}`)
      expect(yield* run(["token", "--dotenv", partial], simulator.variables)).toMatchObject({ code: 2, stdout: "" })
    }).pipe(withSimulator)
  )
})

describe("simulate", () => {
  it.scopedLive("its variables work in a shell, for the cURL recipe, and it stops on a signal", () =>
    Effect.gen(function* () {
      const { port } = new URL(yield* deadUrl)
      const simulator = yield* startNode([bin, "simulate", "--port", port])
      yield* simulator.printed(/VIPPS_SYSTEM_VERSION.*\n/)
      const recipe = `${simulator.output.stdout}
        curl -sS -H "Authorization: Bearer $("$0" "$1" token --vat ${DK})" \
          -H "X-MobilePay-Client-System-Version: 1.0.0" "$MOBILEPAY_BASE_URL/pos/v10/stores"`
      const shell = () =>
        promisify(execFile)("sh", ["-c", recipe, process.execPath, bin], { env: { PATH: process.env.PATH } })
      expect((yield* Effect.promise(shell)).stdout).toContain("storeIds")
      expect(yield* run(["simulate", "--port", port])).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("already in use")
      })
      simulator.child.kill("SIGINT")
      expect(yield* simulator.exit).toMatchObject({
        code: 0,
        stderr: expect.stringMatching(/^[\d:]{8} POST \S+\/token 200\n[\d:]{8} GET \/pos\/v10\/stores 200\n$/)
      })
    })
  )

  it.scopedLive("it stops on SIGTERM although nobody reads its log", () =>
    Effect.gen(function* () {
      const simulator = yield* startNode([bin, "simulate"])
      simulator.child.stderr.pause()
      const [url] = yield* simulator.printed(/http:[^ ]*\d/)
      for (let n = 0; n < 200; n++)
        yield* Effect.promise(async () => (await fetch(`${url}/${"x".repeat(8000)}`)).text())
      const exited = Effect.async<unknown>(
        (resume) => void simulator.child.on("exit", (code) => resume(Effect.succeed(code)))
      )
      setTimeout(() => simulator.child.kill("SIGTERM"))
      expect(yield* Effect.timeout(exited, "20 seconds")).toBe(0)
      simulator.child.stderr.resume()
    })
  )

  it.scopedLive("it names the overview although its variables go into a file, and --partner wants a sales unit", () =>
    Effect.gen(function* () {
      const file = yield* saved("")
      const child = spawn(process.execPath, [bin, "simulate", "--partner"], {
        stdio: ["ignore", openSync(file, "w"), "pipe"]
      })
      yield* Effect.addFinalizer(() => Effect.sync(() => child.kill("SIGKILL")))
      const [line] = yield* Effect.promise(() => once(child.stderr!, "data"))
      expect(String(line)).toMatch(/^The simulator is listening on http.*Open that/)
      const text = yield* eventually(Effect.sync(() => readFileSync(file, "utf8")))
      const withoutSalesUnit = yield* saved(text.replace(/.*MERCHANT_SERIAL_NUMBER.*/, ""))
      const read = (dotenv: string) => run(["call", "GET", "/epayment/v1/payments/order-0001", "--dotenv", dotenv])
      expect((yield* read(file)).stderr).toContain("HTTP 404")
      expect((yield* read(withoutSalesUnit)).stdout).toContain("Merchant-Serial-Number is required")
    })
  )

  it.scopedLive.each([
    ["", { amount: { value: 4900, currency: "DKK" } }, 201],
    ["--currency NOK", { amount: { value: 4900, currency: "DKK" } }, 400],
    ["", { paymentDescripton: "misspelt" }, 400],
    ["--no-strict", { paymentDescripton: "misspelt" }, 201]
  ] as const)("with the flags %j, a payment with %j gets %d", ([flags, fields, status]) =>
    Effect.gen(function* () {
      const simulator = yield* startNode([bin, "simulate", ...flags.split(" ").filter(Boolean)])
      yield* simulator.printed(/VIPPS_SYSTEM_VERSION.*\n/)
      const dotenv = yield* saved(simulator.output.stdout)
      const payment = {
        amount: { value: 4900, currency: "NOK" },
        paymentMethod: { type: "WALLET" },
        reference: "order-0001",
        returnUrl: "https://shop.example/done",
        userFlow: "WEB_REDIRECT",
        ...fields
      }
      const body = ["--data", JSON.stringify(payment), "--idempotency-key", "order-0001"]
      const { stderr } = yield* run(["call", "POST", "/epayment/v1/payments", ...body, "--dotenv", dotenv])
      expect(stderr).toContain(`HTTP ${status}`)
    })
  )

  it.scopedLive("it refuses an unknown reference, and --lifetime sets how long tokens last", () =>
    Effect.gen(function* () {
      const simulator = yield* startNode([bin, "simulate", "--lifetime", "2m"])
      yield* simulator.printed(/VIPPS_SYSTEM_VERSION.*\n/)
      const variables = Object.fromEntries(
        [...simulator.output.stdout.matchAll(/(VIPPS_\w+)=(.*)/g)].map((_) => _.slice(1))
      )
      expect((yield* run("check", variables)).stdout).toContain("lasts 2m")
      const headers = {
        authorization: `Bearer ${(yield* run("token", variables)).stdout.trim()}`,
        "ocp-apim-subscription-key": variables.VIPPS_SUBSCRIPTION_KEY,
        "merchant-serial-number": "123456"
      }
      const url = `${variables.VIPPS_BASE_URL}/epayment/v1/payments/order-0001`
      expect((yield* Effect.promise(() => fetch(url, { headers }))).status).toBe(404)
      expect(yield* run("simulate --lifetime 0")).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("--lifetime")
      })
    })
  )
})

it.live("--help names the commands, variables and exit codes, and --version is the package's", () =>
  Effect.gen(function* () {
    expect(yield* run("--help")).toEqual({
      code: 0,
      stdout: expect.stringMatching(
        /token.*check.*call.*simulate.*VIPPS_SUBSCRIPTION_KEY.*MOBILEPAY_CLIENT_ID.*_FILE.*NO_PROXY.*3 +Unauthorized/s
      ),
      stderr: ""
    })
    expect((yield* run("--version")).stdout).toBe(`${manifest.version}\n`)
  })
)

it.live.each(["", "token", "check", "call", "simulate", "trigger"])(
  "`help %s` is --help, which has no filler",
  (command) =>
    Effect.gen(function* () {
      const help = yield* run(`help ${command}`)
      expect(help).toEqual(yield* run(`${command} --help`))
      expect(help).toEqual({
        code: 0,
        stdout: expect.not.stringMatching(/user-defined|is optional|true or false|An integer/),
        stderr: ""
      })
    })
)
