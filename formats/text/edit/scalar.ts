// Text as a YAML scalar, in the style of another where that style can carry it.
import { isString } from '../../../lib/json/json.ts'
import { spaces } from '../output.ts'
import { printBlock, printString } from '../yaml-scalar.ts'
import { FOLD, fold, foldsOf, type Folded } from './fold.ts'
import { stepOf } from './habits.ts'
import { columnOf } from './lines.ts'
import { isBlockScalar, takesBlankLines, type Node } from './tree.ts'

type Quote = 'single' | 'double'

/** On one line. `quote` is for text that needs quotes where its model has none. */
export function printInline(text: string, style: Node['style'] | undefined, quote: Quote, inFlow: boolean): string {
  const usual = printString(text, inFlow)
  const isQuoted = style === 'single' || style === 'double'
  if (usual === text && !isQuoted) return text
  const needsEscapes = usual.startsWith('"') && usual.includes('\\')
  if (needsEscapes) return usual
  return (isQuoted ? style : quote) === 'double' ? JSON.stringify(text) : `'${text.replaceAll("'", "''")}'`
}

/** Where a scalar goes in a block. */
export interface Spot {
  /** The whole text that is being edited. */
  readonly source: string
  readonly model: Node | undefined
  /** The scalar takes the place of its model. */
  readonly replaces: boolean
  /** The column of its key or dash, the columns that this takes, and how far further lines are usually indented. */
  readonly column: number
  readonly used: number
  readonly step: number
  readonly quote: Quote
  /** What follows would end a block scalar. */
  readonly allowsBlock: boolean
}

const USUAL_WIDTH = 80

export function printText(text: string, spot: Spot): string {
  const { model, quote } = spot
  const wantsBlock = (model && isBlockScalar(model)) || (text.includes('\n') && !keepsEscapes(spot))
  const block = wantsBlock && spot.allowsBlock ? asBlock(text, spot) : undefined
  if (block !== undefined) return block
  const line = printInline(text, model?.style, quote, false)
  return model && !isBlockScalar(model) ? wrapped(line, model, spot) : line
}

function keepsEscapes({ model }: Spot): boolean {
  return model?.style === 'double' && isString(model.value) && model.value.includes('\n')
}

function asBlock(text: string, { source, model, replaces, column, step: usualStep }: Spot): string | undefined {
  const step = (model && stepOf(source, model)) ?? usualStep
  const indent = column + step
  const literal = printBlock(text, indent)
  if (literal === undefined || step > 9) return undefined
  // Such a block takes the empty lines after it, so it is safe only where one stood.
  if (text.endsWith('\n\n') && !(replaces && takesBlankLines(model!, source))) return undefined
  const block = model?.style === 'folded' ? asFolded(text, linesOf(source, model), indent, replaces) : literal
  return block.replace(/^(.)2/, `$1${step}`)
}

function asFolded(text: string, model: Folded, indent: number, replaces: boolean): string {
  const width = Math.max(longest(model.lines), replaces && foldsOf(model).length > 0 ? 0 : USUAL_WIDTH - indent, 40)
  const lines = fold(text, width, 0, replaces ? model : undefined)
    // One line break between two lines of prose reads as a space, so a real one takes two.
    .replace(/^[^ \t\n].*\n(?=\n*[^ \t\n])/gm, '$&\n')
    .replaceAll(FOLD, '\n')
  return `>${printBlock(lines, indent)!.slice(1)}`
}

/** Plain or quoted text goes over several lines if its model does. */
function wrapped(line: string, model: Node, { source, replaces, column, used, quote }: Spot): string {
  const written = source.slice(model.content, model.end)
  const indent = /\n( +)\S/.exec(written)?.[1]?.length
  if (indent === undefined || !isString(model.value)) return line
  const step = Math.max(1, indent - columnOf(source, model.lead))
  const old = { text: printInline(model.value, model.style, quote, false), lines: written.split('\n').map((one) => one.trim()) }
  const width = Math.max(longest(old.lines), USUAL_WIDTH - column - step, 40)
  return fold(line, width, used - step, replaces ? old : undefined).replaceAll(FOLD, `\n${spaces(column + step)}`)
}

function linesOf(source: string, { content, end, value }: Node): Folded {
  const [, ...lines] = source.slice(content, end).split('\n')
  return { text: isString(value) ? value : '', lines: lines.map((line) => line.trim()) }
}

function longest(lines: readonly string[]): number {
  return lines.reduce((most, { length }) => Math.max(most, length), 0)
}
