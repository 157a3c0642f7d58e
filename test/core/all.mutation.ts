// All of core's tests as one file, so that each mutant loads Effect once and not once per file. The quickest come first.
import "./tokenError.test.js"
import "./merchantVat.test.js"
import "./telemetry.test.js"
import "./reading.test.js"
import "./sharing.test.js"
import "./renewal.test.js"
import "./failure.test.js"
import "./bounds.test.js"
