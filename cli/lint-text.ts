// The text format of `lint`: the findings of each rule together, with what to do about them said once.
import { addNew, groupBy } from '../lib/collections/collections.ts'
import type { Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { count } from '../lib/naming/words.ts'
import { headline, placeLines } from './report.ts'
import { printable } from './terminal.ts'

const SHOWN_PER_RULE = 20
/** Some messages list every value of an enum. */
const LONGEST_MESSAGE = 400

/** The diagnostics have their errors first. With `all`, nothing is left out. */
export function textOf(diagnostics: readonly Diagnostic[], all = false): string {
  const rules = groupBy(diagnostics, ({ severity, code }) => `${severity} ${code}`)
  const lines = [...rules.values()].flatMap((findings) => [...linesOfRule(findings, all), ''])
  return [...lines, totalOf(diagnostics)].map((line) => `${printable(line)}\n`).join('')
}

/** The line of the file stands with the first finding of a rule, and with every error. */
function linesOfRule(findings: readonly Diagnostic[], all: boolean): string[] {
  const shown = all ? findings : findings.slice(0, SHOWN_PER_RULE)
  const said = new Set<string>()
  const lines = shown.flatMap((one, index) => [
    headline(all ? one : shortened(one)),
    ...placeLines(index === 0 || one.severity === 'error' ? one : { ...one, excerpt: undefined }),
    ...(addNew(said, one.remedy) ? [`  ${one.remedy}`] : []),
  ])
  const rest = findings.length - shown.length
  return rest === 0 ? lines : [...lines, `... and ${rest} more, of ${findings.length} [${findings[0]!.code}]. --all lists them.`]
}

function shortened(diagnostic: Diagnostic): Diagnostic {
  const { message } = diagnostic
  return message.length > LONGEST_MESSAGE ? { ...diagnostic, message: `${message.slice(0, LONGEST_MESSAGE)}...` } : diagnostic
}

function totalOf(diagnostics: readonly Diagnostic[]): string {
  const total = (severity: string): number => diagnostics.filter((one) => one.severity === severity).length
  const kinds = ['error', 'warning', ...(total('note') > 0 ? ['note'] : [])]
  return `${kinds.map((severity) => count(total(severity), severity)).join(', ')}.`
}
