import { execFileSync } from "node:child_process"
import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { Effect } from "effect"

/** A self-signed certificate for localhost. A child process trusts it through `NODE_EXTRA_CA_CERTS=<path>`. */
export const makeCertificate = Effect.acquireRelease(
  Effect.sync(() => mkdtempSync(join(tmpdir(), "mobilepay-tls-"))),
  (folder) => Effect.sync(() => rmSync(folder, { recursive: true }))
).pipe(
  Effect.map((folder) => {
    const [path, keyPath] = [join(folder, "cert.pem"), join(folder, "key.pem")]
    const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=localhost"
    const names = "-addext subjectAltName=DNS:localhost,IP:127.0.0.1"
    execFileSync("openssl", [...`${request} ${names}`.split(" "), "-keyout", keyPath, "-out", path], { stdio: "pipe" })
    return { path, cert: readFileSync(path), key: readFileSync(keyPath) }
  })
)
