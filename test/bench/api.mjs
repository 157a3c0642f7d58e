// The API that the benchmarks of calls talk to. It has a process of its own, so that its work is not counted as the client's.
import { createServer } from "node:http"

const grant = JSON.stringify({ access_token: "x".repeat(1000), expires_in: 3600 })
const amount = { currency: "DKK", value: 4900 }
const aggregate = { authorizedAmount: amount, cancelledAmount: amount, capturedAmount: amount, refundedAmount: amount }
const payment = JSON.stringify({ reference: "order-0001", state: "AUTHORIZED", amount, aggregate, pspReference: "1" })

const server = createServer((request, response) =>
  response
    .writeHead(200, { "content-type": "application/json" })
    .end(request.url === "/accesstoken/get" ? grant : payment)
)
server.listen(0, "127.0.0.1", () => process.send(`http://127.0.0.1:${server.address().port}`))
process.on("disconnect", () => process.exit())
