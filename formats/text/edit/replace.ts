// Prints a value anew in the place of a node.
import type { Json } from '../../../lib/json/json.ts'
import type { Canvas } from './gaps.ts'
import { backOverSpaces, columnOf, endsBlock, indentBefore, lineEnd, nextLine, skipSpaces, tailOf } from './lines.ts'
import type { Around } from './models.ts'
import { isBlockScalar, type Node, type Splice } from './tree.ts'

export interface Replacement {
  readonly value: Json
  readonly anchor: string | undefined
  readonly siblings: readonly Node[]
  /** False where a block scalar has been found not to read back. */
  readonly allowsBlock: boolean
}

export function replaceNode(canvas: Canvas, node: Node, replacement: Replacement): Splice {
  const around = { offset: node.start, twin: node.target ?? node, siblings: replacement.siblings }
  if (!node.parent && node.style === 'block') return replaceRoot(canvas, node, replacement, around)
  return (node.parent?.style === 'block' ? replaceInBlock : replaceInBrackets)(canvas, node, replacement, around)
}

function replaceRoot({ text, printer }: Canvas, node: Node, { value }: Replacement, around: Around): Splice {
  // The root is printed as the item of a list would be, whose lines are then moved to the margin.
  const item = printer().afterMark({ name: undefined, value }, around, { column: 0, allowsBlock: false })
  const indent = `\n${' '.repeat(skipSpaces(item, 0) + 1)}`
  const start = backOverSpaces(text, node.content)
  return { start, end: lineEnd(text, node.end), text: item.trimStart().replaceAll(indent, '\n') }
}

function replaceInBrackets({ text, printer }: Canvas, node: Node, { value, anchor }: Replacement, around: Around): Splice {
  const isSpread = node.parent ? node.parent.style === 'spread' : node.style === 'spread'
  const indent = isSpread ? (indentBefore(text, node.start) ?? indentBefore(text, node.lead)) : undefined
  const printed = printer().flow(value, node.name, around, indent, true)
  const space = node.start === node.end && node.key ? ' ' : ''
  return { start: node.start, end: node.end, text: `${space}${anchor === undefined ? '' : `&${anchor} `}${printed}` }
}

function replaceInBlock(canvas: Canvas, node: Node, replacement: Replacement, around: Around): Splice {
  const { text, printer, endsInBreak } = canvas
  const column = columnOf(text, node.lead)
  const hasLines = node.style === 'block' || isBlockScalar(node)
  const after = node.style === 'block' ? tailOf(text, node) : nextLine(text, node.end)
  const isLast = !endsInBreak && after >= text.length
  const allowsBlock = replacement.allowsBlock && (isBlockScalar(node) || (!isLast && endsBlock(text, after, column)))
  const place = { column, allowsBlock, anchor: replacement.anchor, replaces: node.kind === 'scalar' }
  const printed = printer().afterMark({ name: node.name, value: replacement.value }, around, place)
  const isText = typeof replacement.value === 'string' && !/^( &\S+)? [|>]/.test(printed)
  if (!hasLines && (isText || !printed.includes('\n')))
    return { start: node.start, end: node.end, text: node.start === node.mark ? printed : printed.trimStart() }
  // The comment on the line of the key is about the entry, so it stays. None can stand inside a plain or quoted text.
  const comment = commentOf(text, node, hasLines)
  const split = isText || !printed.includes('\n') ? printed.length : printed.indexOf('\n')
  const end = after - (text[after - 2] === '\r' ? 2 : 1)
  return { start: node.mark, end, text: printed.slice(0, split) + comment + printed.slice(split) }
}

function commentOf(text: string, node: Node, hasLines: boolean): string {
  const onKeyLine = /^(?:[ \t]+[&!|>]\S*)*([ \t]+#.*)/.exec(text.slice(node.mark, lineEnd(text, node.mark)))?.[1]
  const atEnd = hasLines ? '' : text.slice(node.end, lineEnd(text, node.end))
  return (onKeyLine !== undefined && lineEnd(text, node.mark) < node.end ? onKeyLine : '') + (atEnd.includes('#') ? atEnd : '')
}

/** Takes the anchor off a node that otherwise stays. */
export function removeAnchor(text: string, { anchor, content }: Node): Splice {
  const { start, name } = anchor!
  const end = start + name.length + 1
  if (skipSpaces(text, end) === content) return { start, end: content, text: '' }
  return { start: backOverSpaces(text, start), end, text: '' }
}
