// Text that YAML takes for its own syntax, with the way to write it.
import { printString } from './yaml-scalar.ts'

export interface Slip {
  readonly cause: string
  readonly remedy: string
}

const PRIMITIVES = new Map(Object.entries({ string: 'str', integer: 'int', number: 'dec', boolean: 'bool', any: 'struct' }))
const LITERALS = /(?<=: )(?:'[^']*'|"[^"]*")(?: *\| *(?:'[^']*'|"[^"]*"|null))+/
/** A value that starts with no quote, and with a bracket only as a pattern, up to the next key or to the end of the line. */
const VALUE = /(?:(?<=[\w?]: +)[^\s{['"]|(?<=pattern: +)\[).*?(?=, +[\w$-]+\??:\s| +#|$)/g

/** `line` is where the parser stopped in `file`, and `column` the offset in it. */
export function slipIn(line: string, column: number, file: string): Slip | undefined {
  const format = /^trust: *2/m.test(file) ? 2 : /^(ops|defs|traits):/m.test(file) ? 1 : undefined
  if (/\p{Cc}/u.test(line.trimEnd())) return undefined
  const literals = LITERALS.exec(line)?.[0]
  if (literals !== undefined) {
    const values = literals.split('|').map((one) => one.trim().replace(/^(['"])([A-Za-z][\w-]*)\1$/, '$2'))
    const type = format === 2 ? printString(`enum<${values.join(' | ')}>`, true) : `{type: enum, vals: [${values.join(', ')}]}`
    const remedy = format ? `Write "${type}".` : `Write "enum: [${values.join(', ')}]" beside the type.`
    return { cause: 'a value goes on after its closing quote', remedy }
  }
  const list = format && /[\w.]+$/.exec(line.slice(0, column))?.[0].concat(/^(\[\])*/.exec(line.slice(column))![0])
  if (list && list.endsWith(']') && !/pattern: \S*$/.test(line.slice(0, column)))
    return { cause: 'inside braces, unquoted text cannot have "["', remedy: asSeq(list, format) }
  const found = [...line.trimEnd().matchAll(VALUE)].find(({ index, 0: text }) => index <= column && column <= index + text.length)
  if (!found) return undefined
  const isInFlow = /[{[]/.test(line.slice(0, found.index))
  const value = isInFlow ? untilClosed(found[0]) : found[0]
  const mark = (isInFlow ? /[[{]|: |^[@`%]/ : /: |^[@`%[]/).exec(value)?.[0]
  if (mark === undefined) return undefined
  const cause = `${isInFlow ? 'inside braces, ' : ''}unquoted text cannot ${value.startsWith(mark) ? 'start with' : 'have'} "${mark}"`
  const orLine = mark === ': ' ? ' If that is a key, start a new line with it.' : ''
  return { cause, remedy: `Put the text in quotes: "${printString(value, true)}".${orLine}` }
}

/** The text up to the first bracket that it did not open itself. */
function untilClosed(text: string): string {
  let depth = 0
  for (const { 0: mark, index } of text.matchAll(/\\.|[[\]{}]/g)) {
    if (mark.length === 1) depth += '[{'.includes(mark) ? 1 : -1
    if (depth < 0) return text.slice(0, index).trimEnd()
  }
  return text.replace(/,$/, '')
}

function asSeq(text: string, format: number): string {
  const written = text.slice(0, text.indexOf('['))
  const name = PRIMITIVES.get(written) ?? written
  const levels = (text.length - written.length) / 2
  if (format === 2) return `Write "${'seq<'.repeat(levels)}${name}${'>'.repeat(levels)}".`
  const item = /^[a-z]+$/.test(name) ? `{type: ${name}}` : `{path: defs.${name.replace(/^defs\./, '')}}`
  return `Write the type as "${'{type: seq, item: '.repeat(levels)}${item}${'}'.repeat(levels)}".`
}
