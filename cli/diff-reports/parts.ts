// What the reports of `diff` have in common.
import type { DiffChange, DiffExample, DiffResult } from '../../converters/diff-result.ts'
import { parseSource } from '../../formats/text/source.ts'
import type { Position } from '../../lib/ast/resolved.ts'
import { byText } from '../../lib/collections/collections.ts'
import { jsonOf } from '../../lib/compare/words.ts'
import { placeOf } from '../../lib/diagnostics/diagnostic.ts'
import { isList, isMap, isString, type Json } from '../../lib/json/json.ts'
import { count } from '../../lib/naming/words.ts'

export interface Section {
  readonly title: string
  readonly changes: readonly DiffChange[]
  readonly isSafe: boolean
}

/** The worst first, and none that is empty. */
export function sectionsOf({ changes }: DiffResult): Section[] {
  const titleOf = ({ level, isCodeOnly }: DiffChange): string => (isCodeOnly && level === 'safe' ? 'code' : level)
  const titles = { breaking: 'Breaking', risky: 'Risky', code: 'Only generated code changes', safe: 'Safe' }
  return Object.entries(titles)
    .map(([key, title]) => ({
      title,
      changes: changes.filter((change) => titleOf(change) === key).toSorted((a, b) => byText(orderOf(a), orderOf(b))),
      isSafe: key === 'safe' || key === 'code',
    }))
    .filter((section) => section.changes.length > 0)
}

/** Keeps the operations of a path together, and ahead of the schemas. */
function orderOf({ subject }: DiffChange): string {
  return subject.replace(/^([A-Z]+) (\/[^,]*)/, '$2 $1')
}

const NOT_FOLLOWED = ['dangling-reference', 'remote-reference']

export function summaryOf({ changes, counts, ignored, diagnostics }: DiffResult): string {
  const levels = `${number(counts.breaking)} breaking, ${number(counts.risky)} risky, ${number(counts.safe)} safe`
  const unfollowed = new Set(diagnostics.filter(({ code }) => NOT_FOLLOWED.includes(code)).map(({ message }) => message)).size
  return [
    changes.length > 0 ? `${count(changes.length, 'change')}: ${levels}` : ignored.length > 0 ? 'No other changes' : 'No changes',
    ...(ignored.length > 0 ? [`${count(ignored.length, 'change')} ignored`] : []),
    ...(diagnostics.some(({ code }) => code === 'no-operations')
      ? ['Nothing was compared, since neither side has an operation']
      : []),
    ...(unfollowed > 0 ? [`Not compared: what is behind ${count(unfollowed, 'reference')} that could not be followed`] : []),
  ]
    .map((sentence) => `${sentence}.`)
    .join(' ')
}

export function number(amount: number): string {
  return amount.toLocaleString('en-US')
}

export function lineOf({ file, line }: Partial<Position>): string {
  return placeOf({ file, line })
}

const MOST_OPERATIONS = 3

/** The first few operations with the count of the rest. Undefined if the subject names the only one. */
export function operationsOf({ operations, subject }: DiffChange, show = (name: string): string => name): string | undefined {
  const [first] = operations
  if (first === undefined || (operations.length === 1 && (subject === first || subject.startsWith(`${first},`)))) return undefined
  const named = operations.slice(0, MOST_OPERATIONS).map(show).join(', ')
  return operations.length > MOST_OPERATIONS ? `${named} and ${number(operations.length - MOST_OPERATIONS)} more` : named
}

const LONGEST_EXAMPLE = 200

export interface Excerpt {
  readonly text: string
  /** Where `text` stands in the value, if it is only a part. */
  readonly pointer?: string
  readonly verdict: string
}

/** The whole value if it is short, and else the part in which the change shows. */
export function excerptOf({ text, pointer, acceptedBy }: DiffExample): Excerpt {
  const verdict = acceptedBy === 'old' ? 'was valid, and is now refused' : 'can now come, and was never promised'
  if (text.length <= LONGEST_EXAMPLE) return { text, verdict }
  // In a list, the text is read as JSON even if it is only a string.
  let part: Json = (parseSource(`[${text}]`, undefined, Infinity).value as readonly Json[])[0]!
  let reached = ''
  for (const step of pointer.split('/').slice(1)) {
    const key = step.replaceAll('~1', '/').replaceAll('~0', '~')
    const child: Json | undefined = isMap(part) ? part.get(key) : isList(part) ? part[Number(key)] : undefined
    if (child === undefined) break
    part = child
    reached += `/${step}`
  }
  const size = isList(part)
    ? count(part.length, 'item')
    : isString(part)
      ? count(Array.from(part).length, 'character')
      : undefined
  return { text: shortened(jsonOf(part), LONGEST_EXAMPLE, size), pointer: reached || undefined, verdict }
}

export function shortened(text: string, most: number, size?: string): string {
  return text.length <= most ? text : `${text.slice(0, most).toWellFormed()}...${size === undefined ? '' : ` (${size})`}`
}
