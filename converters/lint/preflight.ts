import { groupBy } from '../../lib/collections/collections.ts'
import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { findingsOf, place, type Subject } from './lint.ts'
import { ruleBehind } from './twins.ts'

/** The findings of one rule. Only the first few are given a line. */
export interface RuleSummary {
  readonly code: string
  readonly severity: Diagnostic['severity']
  readonly total: number
  readonly shown: readonly Diagnostic[]
}

const SHOWN_PER_RULE = 3

/** Warnings from reading a Trust file, each with the rule that would only say the same again. */
const SAID_BY_READING = new Map([
  ['nullable-key', 'nullable-ignored'],
  ['param-in-query', 'path-variable-undeclared'],
])

/** Runs the structural rules and ours, as both conversions do first. Rules with errors come first. */
export async function preflight(subject: Subject): Promise<RuleSummary[]> {
  const said = new Set(subject.diagnostics.flatMap((one) => SAID_BY_READING.get(one.code) ?? ruleBehind(one) ?? []))
  const all = await findingsOf(subject, { isPreflight: true })
  const groups = groupBy(
    all.filter(({ diagnostic }) => !said.has(diagnostic.code)),
    ({ diagnostic }) => diagnostic.code,
  )
  const shown = groupBy(
    place(
      subject,
      [...groups.values()].flatMap((findings) => findings.slice(0, SHOWN_PER_RULE)),
    ),
    ({ code }) => code,
  )
  const summaries = [...groups].map(([code, findings]) => ({
    code,
    severity: findings[0]!.diagnostic.severity,
    total: findings.length,
    shown: shown.get(code)!,
  }))
  return summaries.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'))
}
