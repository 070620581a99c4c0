import type { DiffChange, DiffExample, DiffResult } from '../../converters/diff-result.ts'
import { SIDES } from '../../lib/compare/sides.ts'
import { printable } from '../terminal.ts'
import { excerptOf, lineOf, number, operationsOf, sectionsOf, summaryOf } from './parts.ts'

/** The report for a person at a terminal. */
export function textOf(result: DiffResult): string {
  const sections = sectionsOf(result).flatMap(({ title, changes }) => [
    `${title} (${number(changes.length)})`,
    '',
    ...changes.flatMap(linesOf),
  ])
  const unmatched = result.unmatched.map((entry) => `  ${lineOf(entry)}: ${entry.id}`)
  const stale = unmatched.length > 0 ? [`Ignored ids that no longer match (${unmatched.length})`, '', ...unmatched, ''] : []
  return [...sections, ...stale, summaryOf(result)].map((line) => `${printable(line)}\n`).join('')
}

export function linesOf(change: DiffChange): string[] {
  const { subject, message, id, example } = change
  const operations = operationsOf(change)
  return [
    `  ${subject}: ${message} [${id}]`,
    `    ${SIDES.flatMap((side) => (change[side] ? [`${side} ${lineOf(change[side])}`] : [])).join('  ')}`,
    ...(operations === undefined ? [] : [`    affects ${operations}`]),
    ...(example ? exampleOf(example) : []),
  ]
    .filter((line) => line.trim() !== '')
    .concat('')
}

function exampleOf(example: DiffExample): string[] {
  const { text, pointer, verdict } = excerptOf(example)
  return [`    this ${verdict} (${example.of}${pointer === undefined ? '' : `, at ${pointer}`}):`, `      ${text}`]
}
