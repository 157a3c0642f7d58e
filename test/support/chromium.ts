import { chromium } from "playwright-core"
import { chromiumPath } from "./requireChromium.js"

/** It finds no host but this one. */
const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1", "--no-proxy-server"]
/** Users have the back/forward cache, and Playwright would turn it off. */
const ignoreDefaultArgs = ["--disable-back-forward-cache"]

export const launchChromium = () => chromium.launch({ executablePath: chromiumPath, args, ignoreDefaultArgs })
