import { groupBy } from '../../lib/collections/collections.ts'
import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { findingsOf, place, type Subject } from './lint.ts'

/** The findings of one rule. Only the first few are given a line. */
export interface RuleSummary {
  readonly code: string
  readonly severity: Diagnostic['severity']
  readonly total: number
  readonly shown: readonly Diagnostic[]
}

const SHOWN_PER_RULE = 3

/** Runs the structural rules and ours, as both conversions do first. Rules with errors come first. */
export async function preflight(subject: Subject): Promise<RuleSummary[]> {
  const groups = groupBy(await findingsOf(subject, { isPreflight: true }), ({ diagnostic }) => diagnostic.code)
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
