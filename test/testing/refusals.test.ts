import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { callsOf, dkk, eventsOf, ORDER, PAYMENTS, statuses, strict, test, WEBHOOKS } from "../support/payments.js"

type Steps = (world: any) => Array<Effect.Effect<any, any>>
const approved: Steps = ({ create, simulator }) => [create(), simulator.approve(ORDER)]

/** The last step is the one that is refused. */
const cases: Array<[code: number, status: number, what: string, steps: Steps]> = [
  [
    4010,
    409,
    "a capture's key with another body",
    (w) => [...approved(w), w.move("capture", dkk(1), "k"), w.move("capture", dkk(2), "k")]
  ],
  [4020, 409, "a create's key with another body", (w) => [w.create({}, "k"), w.create({ amount: dkk(2) }, "k")]],
  [4090, 400, "a returnUrl that is no URL", (w) => [w.create({ returnUrl: "thanks" })]],
  [4090, 400, "a returnUrl on plain HTTP", (w) => [w.create({ returnUrl: "http://shop.example/thanks" })]],
  [4090, 400, "a returnUrl with a line break", (w) => [w.create({ returnUrl: "https://shop.example/\r\nA: b" })]],
  [4150, 409, "a reference that is taken", (w) => [w.create(), w.create()]],
  [
    4150,
    409,
    "a refund's key with another body",
    (w) => [...approved(w), w.move("capture", dkk(9)), w.move("refund", dkk(1), "k"), w.move("refund", dkk(2), "k")]
  ],
  [5040, 400, "a currency that no sales unit has", (w) => [w.create({ amount: { currency: "USD", value: 100 } })]],
  [5090, 404, "an unknown reference", (w) => [w.get()]],
  [6010, 400, "99 øre in NOK", (w) => [w.create({ amount: { currency: "NOK", value: 99 } })]],
  [6010, 400, "nothing in DKK", (w) => [w.create({ amount: dkk(0) })]],
  [6020, 400, "a refund before approval", (w) => [w.create(), w.move("refund", dkk(1))]],
  [
    6040,
    400,
    "a cancel after the whole is captured",
    (w) => [...approved(w), w.move("capture", dkk(1000)), w.cancel()]
  ],
  [6050, 400, "a cancel with nothing reserved", (w) => [w.create(), w.simulator.abort(ORDER), w.cancel()]],
  [
    6060,
    400,
    "cancelTransactionOnly after approval",
    (w) => [...approved(w), w.cancel({ cancelTransactionOnly: true })]
  ],
  [6070, 400, "a capture after a cancel", (w) => [...approved(w), w.cancel(), w.move("capture", dkk(1))]],
  [6080, 400, "a capture before approval", (w) => [w.create(), w.move("capture", dkk(1))]],
  [6090, 400, "a capture of too much", (w) => [...approved(w), w.move("capture", dkk(1001))]],
  [6150, 400, "a refund of too much", (w) => [...approved(w), w.move("capture", dkk(5)), w.move("refund", dkk(6))]],
  [
    6200,
    400,
    "a capture of an expired payment",
    (w) => [w.create(), w.simulator.expire(ORDER), w.move("capture", dkk(1))]
  ],
  [6210, 400, "a refund of an aborted payment", (w) => [w.create(), w.simulator.abort(ORDER), w.move("refund", dkk(1))]]
]

describe("the vendor's error codes", () => {
  for (const [code, status, what, steps] of cases) {
    test(`${code} for ${what}`, strict, function* (world) {
      const answers = yield* Effect.all(steps(world))
      const { path } = (yield* world.simulator.requests).at(-1)
      expect(answers.at(-1)).toMatchObject({
        status,
        json: {
          status,
          instance: path,
          traceId: expect.any(String),
          extraDetails: [{ name: "ErrorCode", reason: String(code) }]
        }
      })
    })
  }

  test("a malformed body names its field, and has no code", strict, function* ({ create }) {
    for (const [change, name] of [
      [{ amount: { currency: "XXX", value: 100 } }, "amount.currency"],
      [{ reference: "short" }, "reference"]
    ] as const) {
      expect(yield* create(change)).toMatchObject({
        status: 400,
        json: { instance: PAYMENTS, extraDetails: [{ name }] }
      })
    }
  })
})

test(
  "the strict simulator takes the least amounts, and a returnUrl on loopback or of an app",
  strict,
  function* (world) {
    const changes = [
      { amount: { currency: "NOK", value: 100 } },
      { amount: { currency: "EUR", value: 1 } },
      { returnUrl: "http://localhost:3000/thanks" },
      { returnUrl: "myapp://thanks" }
    ]
    const creates = changes.map((change, n) => callsOf(world.vipps.forMerchant(654_320 + n)).create(change))
    expect(yield* statuses(...creates)).toEqual([201, 201, 201, 201])
  }
)

for (const isStrict of [true, false]) {
  const refused = (otherwise: number) => (isStrict ? 400 : otherwise)

  test(`with strict ${isStrict}, a 31st registration for an event gives 400`, { strict: isStrict }, function* (world) {
    const registrations = Array.from({ length: 31 }, (_, n) => world.register(`https://shop.example/${n}`))
    expect(yield* statuses(...registrations)).toEqual([...Array(30).fill(201), 400])
    const others = [
      world.register("https://shop.example", eventsOf("captured")),
      callsOf(world.vipps.forMerchant(654_321)).register("https://shop.example")
    ]
    expect(yield* statuses(...others)).toEqual([201, 201])
  })

  test(
    `with strict ${isStrict}, a merchant's registration with no MSN gives ${refused(201)}`,
    { strict: isStrict },
    function* (world) {
      const answer = yield* callsOf(world.vipps.forPartner).register("https://shop.example")
      expect(answer).toMatchObject({ status: refused(201), json: isStrict ? { instance: WEBHOOKS } : {} })
    }
  )
}

test(
  "without strict, a small amount and any returnUrl pass, but a late cancelTransactionOnly does not",
  { strict: false },
  function* (world) {
    const create = world.create({ amount: { currency: "NOK", value: 1 }, returnUrl: "thanks" })
    const cancel = world.cancel({ cancelTransactionOnly: true })
    expect(yield* statuses(create, world.simulator.approve(ORDER), cancel)).toEqual([201, 400])
    expect(yield* world.events).toEqual(["CREATED", "AUTHORIZED"])
  }
)
