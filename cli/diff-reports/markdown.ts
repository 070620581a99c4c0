import type { DiffChange, DiffExample, DiffResult } from '../../converters/diff-result.ts'
import { SIDES } from '../../lib/compare/sides.ts'
import { printable } from '../terminal.ts'
import { excerptOf, lineOf, number, operationsOf, sectionsOf, shortened, summaryOf } from './parts.ts'

/** GitHub takes 65,536 characters in a comment. The rest is room for the headings, and for what a workflow puts around it. */
const MOST_BYTES = 60_000
const LONGEST_TEXT = 500

interface Item {
  readonly full: string
  readonly brief: string
}

interface List {
  readonly title: string
  readonly items: readonly Item[]
}

/** A changelog, or a comment on a pull request. */
export function markdownOf(result: DiffResult): string {
  const stale = result.unmatched.map((entry) => `- ${code(entry.id)} at ${code(lineOf(entry))}\n`)
  const lists = [
    ...sectionsOf(result).map(({ title, changes, isSafe }) => ({ title, items: changes.map((one) => itemOf(one, isSafe)) })),
    { title: 'Ignored ids that no longer match', items: stale.map((line) => ({ full: line, brief: line })) },
  ].filter(({ items }) => items.length > 0)
  let room = MOST_BYTES
  const parts = lists.map(({ title, items }, index) => {
    // The worst has the first claim, and leaves a little to each list after it.
    const kept = lists.slice(index + 1).reduce((sum, later) => sum + Math.min(briefSize(later), MOST_BYTES / 20), 0)
    const text = fitted(items, room - kept)
    room -= Buffer.byteLength(text)
    return `\n### ${title} (${number(items.length)})\n\n${text}`
  })
  return `## API changes\n\n${summaryOf(result)}\n${parts.join('')}`
}

function briefSize({ items }: Pick<List, 'items'>): number {
  return items.reduce((sum, { brief }) => sum + Buffer.byteLength(brief), 0)
}

/** Naming every change comes before the details of any. */
function fitted(items: readonly Item[], room: number): string {
  let spare = room - briefSize({ items })
  if (spare >= 0)
    return items
      .map(({ full, brief }) => ((spare -= Buffer.byteLength(full) - Buffer.byteLength(brief)) >= 0 ? full : brief))
      .join('')
  const shown = items.filter(({ brief }) => (room -= Buffer.byteLength(brief)) >= 0).map(({ brief }) => brief)
  return `${shown.join('')}\n${number(items.length - shown.length)} more did not fit. \`--format text\` and \`--format json\` list all.\n`
}

function itemOf(change: DiffChange, isSafe: boolean): Item {
  const { subject, message, id, example } = change
  const headline = `- ${code(subject)}: ${prose(message)}`
  const operations = operationsOf(change, code)
  const places = SIDES.flatMap((side) => (change[side] ? [`${side} ${code(lineOf(change[side]))}`] : []))
  const details = [
    ...(operations === undefined ? [] : [`Affects ${operations}`]),
    ...(example ? [exampleOf(example)] : []),
    ...(isSafe ? [] : [[`Id ${code(id)}`, ...places].join(', ')]),
  ]
  return {
    full: `${headline}\n${details.map((detail) => `  - ${detail}\n`).join('')}`,
    brief: isSafe ? `${headline}\n` : `${headline} ${code(id)}\n`,
  }
}

function exampleOf(example: DiffExample): string {
  const { text, pointer, verdict } = excerptOf(example)
  return `This ${verdict} (${code(example.of)}${pointer === undefined ? '' : `, at ${code(pointer)}`}): ${code(text)}`
}

/** In a code span nothing is markup, a link or a mention. Its fence is longer than any run of backticks in it. */
function code(text: string): string {
  const content = printable(shortened(text, LONGEST_TEXT)) || ' '
  const fence = '`'.repeat(Math.max(0, ...(content.match(/`+/g) ?? []).map((run) => run.length)) + 1)
  const space = /^[` ]|[` ]$/.test(content) ? ' ' : ''
  return `${fence}${space}${content}${space}${fence}`
}

/** Words that GitHub leaves alone. It links a name with a dot in it, `GH-1` and the hash of a commit. */
const PLAIN_WORD = /^(?!gh-\d|[\da-f]{7,}$)[\p{L}\d]+(?:['-][\p{L}\d]+)*$|^-?\d+\.\d+$/iu

/** A backslash would not stop a mention or a link. So all but plain words goes into code spans, and a quoted value into one. */
function prose(message: string): string {
  return shortened(message, LONGEST_TEXT).replace(/(?:"(?:[^"\\]|\\.)*?(?:"|\.{3})|[^ ])+/gs, (token) => {
    const word = token.endsWith('...') && !token.endsWith('....') ? token : token.replace(/[.,:;]$/, '')
    return word === '' || PLAIN_WORD.test(word) ? token : code(word) + token.slice(word.length)
  })
}
