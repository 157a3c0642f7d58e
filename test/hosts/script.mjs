// A script that never calls close. Its second wait is for a token that never comes, with no socket open.
import { VippsPromise } from "@effect-mobilepay/platform"
import { RedisTokenStore } from "@effect-mobilepay/redis"

const [kind, settings] = [process.argv[2], JSON.parse(process.argv[3])]
const url = process.env.REDIS_URL
const store = url && RedisTokenStore.layer({ url, encryptionKey: Buffer.alloc(32, 7).toString("base64") })
const { baseUrl, ...keys } = settings
const options = { baseUrl, store, logger: { info() {}, warn() {} } }

const caller =
  kind === "make"
    ? VippsPromise.make({ ...keys, ...options })
    : VippsPromise.keySets({ ...options, keysFor: () => keys }).forMerchant("a")
console.log((await caller.fetch("/a")).status)

const silent = VippsPromise.make({ ...settings, fetch: () => new Promise(() => {}), provider: { timeout: 100 } })
await silent.token().catch(() => console.log("no answer"))
