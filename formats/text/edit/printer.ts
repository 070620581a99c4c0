import { isList, isMap, isString, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { spaces } from '../output.ts'
import { printJson } from '../print-json.ts'
import { printNonString } from '../yaml-scalar.ts'
import { Habits, stepOf } from './habits.ts'
import { columnOf } from './lines.ts'
import { Models, type Around } from './models.ts'
import { printInline, printText } from './scalar.ts'
import type { Node } from './tree.ts'

/** A new entry. An item of a list has no name. */
export interface Entry {
  readonly name: string | undefined
  readonly value: Json
}

/** Where an entry goes in a block. */
export interface BlockPlace {
  readonly column: number
  readonly allowsBlock: boolean
  readonly anchor?: string
  /** The value takes the place of its twin. */
  readonly replaces?: boolean
}

/** YAML allows no longer key without a `?` before it. */
export const LONGEST_KEY = 1000
/** A collection that is longer than this, and than its model, gets a line for each entry. */
const LONGEST_FLOW = 100

/** Prints new nodes in the style of the text that they go into. Its lines end in LF. */
export class Printer {
  readonly spacing: Habits['spacing']
  private readonly text: string
  private readonly isJson: boolean
  private readonly models: Models
  /** What a JSON text escapes although it need not. */
  private readonly escapes: { readonly unicode: boolean; readonly slash: boolean }

  constructor(text: string, root: Node, isJson: boolean) {
    const habits = new Habits(text, root, isJson)
    this.text = text
    this.isJson = isJson
    this.spacing = habits.spacing
    this.models = new Models(habits)
    this.escapes = {
      unicode: isJson && /[^\\]\\u(?!00[0-9])/.test(text) && !/[\x80-\uffff]/.test(text),
      slash: isJson && text.includes('\\/') && !/[^\\]\//.test(text),
    }
  }

  key(name: string, around: Around, inFlow: boolean): string {
    if (this.isJson) return this.jsonScalar(name)
    const model = this.models.ofKey(name, around)
    const isBare = /^[1-9]\d{0,8}$/.test(name) && model?.style === 'plain' && /^\d+$/.test(model.name!)
    return isBare ? name : printInline(name, model?.style, this.spacing.quote, inFlow)
  }

  /** An entry of a block, from its key or dash to the end of its last line. */
  blockEntry(entry: Entry, around: Around, place: BlockPlace): string {
    if (entry.name === undefined) return `-${this.afterMark(entry, around, place)}`
    const key = this.key(entry.name, around, false)
    return `${key.length > LONGEST_KEY ? `? ${key}\n${spaces(place.column)}` : key}:${this.afterMark(entry, around, place)}`
  }

  /** What follows the colon or the dash of an entry in a block. */
  afterMark({ name, value }: Entry, around: Around, { column, allowsBlock, anchor, replaces }: BlockPlace): string {
    const { spacing, text: source } = this
    const isOwn = replaces === true && isString(value) && around.twin?.kind === 'scalar' && isString(around.twin.value)
    const model = isOwn ? around.twin : this.models.ofValue(value, name, around)
    const properties = anchor === undefined ? '' : ` &${anchor}`
    if (isString(value)) {
      const spot = { source, model, replaces: isOwn, column, used: (name?.length ?? 0) + 2, allowsBlock }
      return `${properties} ${printText(value, { ...spot, step: spacing.text, quote: spacing.quote })}`
    }
    const entries = entriesOf(value)
    const line = entries.length === 0 ? this.flow(value, name, around) : this.oneLine(value, model, around)
    if (line !== undefined) return `${properties} ${line}`
    if (model?.style === 'spread') return properties + this.spread({ name, value }, model, around, column)
    const kind = isMap(value) ? 'map' : 'list'
    const isAlike = model?.kind === kind && model.parent?.style === 'block' && (model.name === undefined) === (name === undefined)
    const step = (isAlike ? stepOf(source, model) : undefined) ?? spacing[name === undefined ? 'dash' : kind]
    const inner = { column: column + (name === undefined ? Math.max(2, step) : step), allowsBlock }
    const inside = this.models.inside(value, model, around)
    const separator = `\n${spaces(inner.column)}`
    const lines = entries.map((entry, index) => this.blockEntry(entry, inside(entry.name ?? index), inner)).join(separator)
    return (name === undefined && anchor === undefined ? spaces(inner.column - column - 1) : properties + separator) + lines
  }

  /** Brackets over several lines in a block. Not every reader lets them close under their key, so only a model can ask for that. */
  private spread({ name, value }: Entry, model: Node, around: Around, column: number): string {
    const { text, spacing } = this
    const closesUnderKey = model.parent?.style === 'block' && columnOf(text, model.end - 1) <= columnOf(text, model.lead)
    const indent = spaces(column + (closesUnderKey ? 0 : name === undefined ? 2 : spacing.map))
    return (closesUnderKey || name === undefined ? ' ' : `\n${indent}`) + this.flow(value, name, around, indent)
  }

  /** An entry inside brackets. With `indent` it starts a line, and may take more. */
  flowEntry({ name, value }: Entry, around: Around, indent?: string): string {
    const printed = this.flow(value, name, around, indent)
    if (name === undefined) return printed
    const key = this.key(name, around, true)
    return `${key.length > LONGEST_KEY && !this.isJson ? '? ' : ''}${key}${this.spacing.colon}${printed}`
  }

  flow(value: Json, name: string | undefined, around: Around, indent?: string, replaces = false): string {
    if (!isMap(value) && !isList(value)) {
      if (this.isJson) return this.jsonScalar(value)
      if (!isString(value)) return printNonString(value)
      const model = replaces && isString(around.twin?.value) ? around.twin : this.models.ofValue(value, name, around)
      return printInline(value, model?.style, this.spacing.quote, true)
    }
    const [entries, [open, close]] = [entriesOf(value), bracketsOf(value)]
    if (entries.length === 0) return open + close
    const model = this.models.ofValue(value, name, around)
    const line = indent === undefined ? this.joined(value, model, around) : this.oneLine(value, model, around)
    if (line !== undefined) return line
    const inner = indent! + this.spacing.level
    const inside = this.models.inside(value, model, around)
    const lines = entries.map((entry, index) => inner + this.flowEntry(entry, inside(entry.name ?? index), inner))
    return `${open}\n${lines.join(',\n')}\n${indent}${close}`
  }

  /** A collection on one line, if its model is and it is not much longer. */
  private oneLine(value: Json, model: Node | undefined, around: Around): string | undefined {
    if (model?.style !== 'flow') return undefined
    const room = Math.max(LONGEST_FLOW, 1.5 * (model.end - model.content))
    return roomLeft(value, room) < 0 ? undefined : this.joined(value, model, around)
  }

  private joined(value: Json, model: Node | undefined, around: Around): string {
    const { comma, inBraces, inBrackets } = this.spacing
    const [[open, close], pad] = [bracketsOf(value), isMap(value) ? inBraces : inBrackets]
    const inside = this.models.inside(value, model, around)
    const entries = entriesOf(value).map((entry, index) => this.flowEntry(entry, inside(entry.name ?? index)))
    return open + pad + entries.join(comma) + pad + close
  }

  private jsonScalar(value: Json): string {
    const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
    const printed = String(printJson(value)).slice(0, -1)
    const slashed = this.escapes.slash ? printed.replaceAll('/', '\\/') : printed
    return this.escapes.unicode ? slashed.replace(/[\x80-\uffff]/g, escape) : slashed
  }
}

function entriesOf(value: Json): Entry[] {
  if (isList(value)) return value.map((item) => ({ name: undefined, value: item }))
  return isMap(value) ? [...value].map(([name, child]) => ({ name, value: child })) : []
}

function bracketsOf(value: Json): readonly [string, string] {
  return isMap(value) ? ['{', '}'] : ['[', ']']
}

/** What is left of `room` after a value on one line, roughly. Below zero it stops, so a large value costs little. */
function roomLeft(value: Json, room: number): number {
  if (!isMap(value) && !isList(value)) return room - String(value).length
  let left = room
  for (const [key, child] of (value as JsonMap).entries())
    if (left < 0 || (left = roomLeft(child, left - (isString(key) ? key.length + 4 : 2))) < 0) break
  return left
}
