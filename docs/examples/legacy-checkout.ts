/*
 * Reads a session of the deprecated Checkout API, which takes the client id and secret as headers.
 * Deploy it with your `VIPPS_` variables, and call `readSession`.
 */
import { VippsPromise } from "@effect-mobilepay/platform"

const { VIPPS_CLIENT_ID = "", VIPPS_CLIENT_SECRET = "" } = process.env
const vipps = VippsPromise.make()

export const readSession = (reference: string): Promise<Response> =>
  vipps.fetch(`/checkout/v3/session/${encodeURIComponent(reference)}`, {
    headers: { client_id: VIPPS_CLIENT_ID, client_secret: VIPPS_CLIENT_SECRET }
  })
