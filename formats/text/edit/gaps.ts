// Takes entries out of a collection and puts others in.
import { spaces } from '../output.ts'
import { afterBlankLines, beforeBlankLines, columnOf, endsBlock, headOf, indentBefore } from './lines.ts'
import { isBlankLine, lineStart, skipSpaces, tailOf } from './lines.ts'
import { siblingsAt } from './models.ts'
import type { Entry, Printer } from './printer.ts'
import { isBlockScalar, lastIn, takesBlankLines, type Node, type Splice } from './tree.ts'

export interface Added extends Entry {
  /** The index of an entry that is removed elsewhere in this collection, whose text it takes. */
  readonly movedFrom?: number
}

/** The entries from `from` up to `to` give way to those that are `added`. The entries on both sides stay. */
export interface Gap {
  readonly from: number
  readonly to: number
  readonly added: readonly Added[]
}

export interface Canvas {
  readonly text: string
  readonly printer: () => Printer
  /** Whether the file has a line break at its end, as `text` always has. */
  readonly endsInBreak: boolean
}

export function fillGaps(canvas: Canvas, node: Node, gaps: readonly Gap[]): Splice[] {
  if (gaps.length === 0) return []
  if (node.style === 'block') return gaps.map((gap) => inLines(canvas, node, gap))
  if (!hasLineEach(canvas.text, node)) return gaps.map((gap) => inBrackets(canvas, node, gap))
  return gaps.flatMap((gap) => [...lastComma(canvas.text, node, gap), inLines(canvas, node, gap)])
}

const REST_OF_LINE = /[ \t]*(,[ \t]*)?(#.*)?\r?\n/y

/** Whether each entry between brackets has its lines, with its comma, to itself. */
function hasLineEach(text: string, { children }: Node): boolean {
  return children.every(({ lead, end }, index) => {
    REST_OF_LINE.lastIndex = end
    const rest = indentBefore(text, lead) === undefined ? null : REST_OF_LINE.exec(text)
    return rest !== null && (rest[1] !== undefined || index === children.length - 1)
  })
}

function hasComma(text: string, { end }: Node): boolean {
  return text[skipSpaces(text, end)] === ','
}

/** The entry that becomes the last loses its comma, and the one that ceases to be gets one. */
function lastComma(text: string, { children }: Node, { from, to, added }: Gap): Splice[] {
  const previous = children[from - 1]
  if (!previous || to < children.length || hasComma(text, children.at(-1)!)) return []
  if (from === to) return [{ start: previous.end, end: previous.end, text: ',' }]
  return added.length > 0 ? [] : [{ start: previous.end, end: skipSpaces(text, previous.end) + 1, text: '' }]
}

function inLines(canvas: Canvas, node: Node, gap: Gap): Splice {
  const { text } = canvas
  const { children } = node
  const { from, to } = gap
  const [previous, next] = [children[from - 1], children[to]]
  // The first entry may share its line with a dash, as in `- name: a`.
  const isBesideDash = from === 0 && indentBefore(text, children[0]!.lead) === undefined
  const head = (index: number): number =>
    index === 0 && isBesideDash ? children[0]!.lead : headOf(text, children[index]!, children[index - 1])
  let start = from === to && previous ? tailOf(text, previous) : head(from)
  let end = from === to ? start : tailOf(text, children[to - 1]!)
  let comments = ''
  for (let index = from + 1; index < to; index++) {
    const between = text.slice(tailOf(text, children[index - 1]!), head(index))
    if (between.includes('#')) comments += between
  }
  const isGreedy = previous !== undefined && takesBlankLines(previous, text)
  const blank = !isGreedy && isSpaced(text, node, from) ? '\n' : ''
  let lines = addedLines(canvas, node, gap, end).join(blank)
  if (from === to) lines = previous ? blank + lines : lines + blank
  else if (lines === '' && comments === '') {
    // One of the two stretches of empty lines around the entries was theirs.
    const above = previous ? beforeBlankLines(text, start, tailOf(text, previous)) : start
    const wouldBeText = previous && isBlockScalar(lastIn(previous)) && !endsBlock(text, end, columnOf(text, previous.lead))
    if (isGreedy || wouldBeText || (next && (!previous || above < start))) end = afterBlankLines(text, end)
    else if (!next) start = above
  }
  lines += comments
  if (!isBesideDash) return { start, end, text: lines }
  if (lines === '') return { start, end: skipSpaces(text, end), text: '' }
  return { start, end, text: lines.trimStart() + (from === to ? spaces(columnOf(text, start)) : '') }
}

/** Whether the entries near `index` have empty lines between them. */
function isSpaced(text: string, { children }: Node, index: number): boolean {
  const first = Math.max(1, Math.min(index - 1, children.length - 3))
  const near = children.slice(first, first + 3)
  const spaced = near.filter((entry, step) => {
    const previous = children[first + step - 1]!
    const tail = tailOf(text, previous)
    const head = headOf(text, entry, previous)
    return tail < head && (isBlankLine(text, tail) || isBlankLine(text, lineStart(text, head - 1)))
  })
  return spaced.length * 2 > near.length
}

/** The lines of each new entry. `end` is where the old text goes on. */
function addedLines({ text, printer, endsInBreak }: Canvas, node: Node, { from, to, added }: Gap, end: number): string[] {
  const { children } = node
  const { lead } = children[Math.max(0, from - 1)]!
  const column = columnOf(text, lead)
  const indent = indentBefore(text, lead) ?? spaces(column)
  const around = { offset: lead, siblings: siblingsAt(node, from) }
  const endsWell = to === from && from === 0 ? true : endsBlock(text, end, column) && (endsInBreak || end < text.length)
  return added.map((entry, index) => {
    const isLast = index === added.length - 1
    const needsComma = node.style !== 'block' && (!isLast || to < children.length || hasComma(text, children.at(-1)!))
    const comma = needsComma ? ',' : ''
    const moved = entry.movedFrom === undefined ? undefined : movedLines(text, node, entry.movedFrom, comma)
    if (moved !== undefined) return moved
    if (node.style !== 'block') return `${indent}${printer().flowEntry(entry, around, indent)}${comma}\n`
    return `${indent}${printer().blockEntry(entry, around, { column, allowsBlock: endsWell || !isLast })}\n`
  })
}

function movedLines(text: string, { children }: Node, index: number, comma: string): string | undefined {
  const entry = children[index]!
  if (takesBlankLines(entry, text)) return undefined
  const isBesideDash = indentBefore(text, entry.lead) === undefined
  const head = isBesideDash
    ? spaces(columnOf(text, entry.lead))
    : text.slice(headOf(text, entry, children[index - 1]), entry.lead)
  return head + text.slice(entry.lead, entry.end) + comma + text.slice(entry.end, tailOf(text, entry)).replace(/^[ \t]*,/, '')
}

function inBrackets({ text, printer }: Canvas, node: Node, { from, to, added }: Gap): Splice {
  const { children } = node
  const [previous, next] = [children[from - 1], children[to]]
  const comma = added.length > 0 ? (separatorNear(text, node, from) ?? printer().spacing.comma) : ''
  const around = { offset: node.start, siblings: siblingsAt(node, from) }
  const entries = added.map((entry) => {
    const moved = children[entry.movedFrom ?? -1]
    return moved ? text.slice(moved.lead, moved.end) : printer().flowEntry(entry, around)
  })
  if (next) return { start: children[from]!.lead, end: next.lead, text: entries.map((entry) => entry + comma).join('') }
  const { end } = children.at(-1)!
  if (!previous || (from < to && entries.length > 0)) return { start: children[from]!.lead, end, text: entries.join(comma) }
  // A comment after the entry that stays is not to go with the comma, which YAML allows before a bracket.
  if (from < to && text.slice(previous.end, children[from]!.lead).includes('#')) {
    const after = skipSpaces(text, end)
    return { start: children[from]!.lead, end: text[after] === ',' ? after + 1 : end, text: '' }
  }
  return { start: previous.end, end, text: entries.map((entry) => comma + entry).join('') }
}

/** The comma, with its blanks, between two entries near `index`. */
function separatorNear(text: string, { children }: Node, index: number): string | undefined {
  const second = Math.max(1, Math.min(index, children.length - 1))
  const gap = children[second] && text.slice(children[second - 1]!.end, children[second].lead)
  return gap !== undefined && /^\s*,\s*$/.test(gap) ? gap : undefined
}
