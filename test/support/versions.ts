// Holds a conversion against its source, with Ajv as the judge.
import assert from 'node:assert/strict'
import { Baseline } from '../../corpus/judge/changes.ts'
import { asGeneratorsRead } from '../../corpus/judge/lenient.ts'
import { schemasOf } from '../../corpus/judge/judge.ts'

export const warningsOf = (diagnostics) => diagnostics.filter(({ severity }) => severity === 'warning')

export const baselineOf = (source, samples = 30) => new Baseline(schemasOf(source), samples)

/** The verdicts that changed with no warning. */
export function silentChanges(baseline, { document, diagnostics }) {
  const pointers = warningsOf(diagnostics).map(({ pointer }) => pointer)
  return baseline.changesIn(schemasOf(document), pointers).filter(({ isWarned }) => !isWarned)
}

/** The values that a target refuses, and its source did not. */
export function narrowings(baseline, { document }, isLowered) {
  return baseline.changesIn(schemasOf(isLowered ? asGeneratorsRead(document) : document), []).filter((one) => one.wasAccepted)
}

export function assertNone(changes, what, source, { document }) {
  const [before, after] = [source, document].map((one) => JSON.stringify(one.components.schemas))
  assert.ok(changes.length === 0, `${what}: ${JSON.stringify(changes[0])}\nfrom ${before}\nto   ${after}`)
}
