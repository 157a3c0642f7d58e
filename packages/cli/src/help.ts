import * as HelpDoc from "@effect/cli/HelpDoc"
import { secrets, settings } from "./names.js"

const list = (prefix: keyof typeof settings): string => settings[prefix].map((name) => `  ${prefix}_${name}`).join("\n")

/** The text at the end of every --help. */
export const footer: HelpDoc.HelpDoc = HelpDoc.blocks([
  HelpDoc.h1("VARIABLES"),
  HelpDoc.p(`For Vipps MobilePay. The environment is test or production. Specialized keys have no subscription key.`),
  HelpDoc.p(list("VIPPS")),
  HelpDoc.p("For Integrator Authentication (PoS V10). The environment is sandbox or production."),
  HelpDoc.p(list("MOBILEPAY")),
  HelpDoc.p("To read a secret from a file, set one of these to the file's path:"),
  HelpDoc.p(secrets.map((name) => `  ${name}_FILE`).join("\n")),
  HelpDoc.p("HTTPS_PROXY and NO_PROXY choose a proxy, and NODE_EXTRA_CA_CERTS adds a private CA."),
  HelpDoc.h1("EXIT CODES"),
  HelpDoc.p(
    [
      "  0  Success",
      "  1  A bug in the command",
      "  2  Usage, configuration or InvalidVat",
      "  3  Unauthorized: the vendor rejected the keys",
      "  4  Network: no usable response from the vendor",
      "  5  call or trigger: the response was not a 2xx"
    ].join("\n")
  )
])
