/** The list of a delivery's attempts. */
import { type Attempt, type Delivery, describeAttempt } from "../webhooks/delivery.js"
import { type Html, html, timeOf } from "./html.js"

/** This many attempts in a row that ended in the same way share one line. */
const SHORTEST_RUN = 4
/** Older lines than these are in a section that the reader can open. */
const MOST_OPEN = 5

type Run = ReadonlyArray<Attempt>

const runsOf = (attempts: ReadonlyArray<Attempt>): ReadonlyArray<Run> => {
  const runs: Array<Array<Attempt>> = []
  for (const attempt of attempts) {
    const run = runs.at(-1)
    const isAlike = attempt.result !== undefined && attempt.result.words === run?.[0]?.result?.words
    if (isAlike) run?.push(attempt)
    else runs.push([attempt])
  }
  return runs.flatMap((run) => (run.length >= SHORTEST_RUN ? [run] : run.map((attempt) => [attempt])))
}

const lineOf = (delivery: Delivery, run: Run): Html => {
  const [first, last] = [run[0], run.at(-1)]
  const id = `attempt-${delivery.number}-${first?.number}`
  if (last?.result === undefined) return html`<p id="${id}">Attempt ${last?.number ?? 1} has no response yet.</p>`
  const { at, words } = last.result
  const text = first === last ? describeAttempt(last) : `${words}, at attempts ${first?.number} to ${last.number}`
  const times = first === last ? timeOf(at) : html`${timeOf(first?.result?.at ?? at)} to ${timeOf(at)}`
  return html`<p id="${id}">${times} <span>${text}</span></p>`
}

/** Renders a delivery's attempts, oldest first. */
export const attemptsOf = (delivery: Delivery): Html => {
  const lines = runsOf(delivery.attempts).map((run) => lineOf(delivery, run))
  const earlier = html`<details id="earlier-${delivery.number}">
    <summary>Earlier attempts</summary>
    ${lines.slice(0, -MOST_OPEN)}
  </details>`
  return html`<div id="attempts-${delivery.number}">
    ${delivery.notSent === undefined ? "" : html`<p>${delivery.notSent}</p>`} ${lines.length > MOST_OPEN ? earlier : ""}
    ${lines.slice(-MOST_OPEN)}
  </div>`
}
