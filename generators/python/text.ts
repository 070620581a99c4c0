// Users' text as Python. Whatever it holds, it stays a name, a value or a docstring.
import { isList, isMap, isNumeric, type Json } from '../../lib/json/json.ts'
import type { Doc } from '../plan/shape.ts'

/** Code that is longer gets a line for each item. It leaves room for indentation and a name, which are not known here. */
const LONGEST_INLINE = 80

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', '"': '\\"' }
/** Line breaks, what cannot be seen, and halves of surrogate pairs. */
const UNSAFE = /[\\"\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/gu
/** Most text has only what can be seen of ASCII, with no quote and no backslash, and so needs no closer look. */
const NOT_PLAIN = /[^ !#-[\]-~]/

function escaped(character: string): string {
  const code = character.codePointAt(0)!
  const [mark, digits] = code > 0xffff ? ['U', 8] : code > 0xff ? ['u', 4] : ['x', 2]
  return ESCAPES[character] ?? `\\${mark}${code.toString(16).padStart(digits, '0')}`
}

export function stringLiteral(text: string): string {
  return `"${NOT_PLAIN.test(text) ? text.replace(UNSAFE, escaped) : text}"`
}

/** The text with U+FFFD for each half of a surrogate pair, which pydantic takes in no name and no `Literal`. */
export function wellFormed(text: string): string {
  return NOT_PLAIN.test(text) ? text.replace(/\p{Cs}/gu, '\ufffd') : text
}

/** Moves all lines but the first to the right. */
export function indent(text: string, levels = 1): string {
  return text.includes('\n') ? text.replace(/\n(?=.)/g, `\n${'    '.repeat(levels)}`) : text
}

/** Items between brackets, on one line or with a line for each. */
export function bracketed(open: string, items: readonly string[], close: string): string {
  let length = open.length
  for (const item of items) length += item.length + 2
  if (items.length === 0 || (length <= LONGEST_INLINE && !items.some((item) => item.includes('\n'))))
    return open + items.join(', ') + close
  return `${open}\n${items.map((item) => `    ${indent(item)},\n`).join('')}${close}`
}

export function listCode(items: readonly string[]): string {
  return bracketed('[', items, ']')
}

/** Keys with the code of their values. One whose code is undefined is left out. */
export type Entries = Iterable<readonly [key: string, code: string | undefined]>

export function dictCode(entries: Entries): string {
  const items: string[] = []
  for (const [key, code] of entries) if (code !== undefined) items.push(`${stringLiteral(key)}: ${code}`)
  return bracketed('{', items, '}')
}

export function callCode(callee: string, positional: readonly string[], named: Entries = []): string {
  const items = [...positional]
  for (const [key, code] of named) if (code !== undefined) items.push(`${key}=${code}`)
  return bracketed(`${callee}(`, items, ')')
}

/** A union of types. One that is too long for a line has parentheses. */
export function unionCode(members: readonly string[]): string {
  if (members.length === 1) return members[0]!
  const line = members.join(' | ')
  if (line.length <= LONGEST_INLINE && !line.includes('\n')) return line
  return `(\n    ${members.map((member) => indent(member)).join('\n    | ')}\n)`
}

/** A JSON value as an expression. An integer keeps all its digits. */
export function valueCode(value: Json): string {
  if (typeof value === 'string') return stringLiteral(value)
  if (isList(value)) return listCode(value.map(valueCode))
  if (isMap(value)) return dictCode([...value].map(([key, item]) => [key, valueCode(item)]))
  if (!isNumeric(value)) return value === null ? 'None' : value ? 'True' : 'False'
  if (/^-?(0|[1-9]\d{0,4000})$/.test(String(value))) return String(value)
  const number = Number(value)
  return Number.isFinite(number) ? String(number) : `float("${number > 0 ? '' : number < 0 ? '-' : 'nan'}${number ? 'inf' : ''}")`
}

/** A docstring with no line break after it, or nothing. `notes` are paragraphs after the text. */
export function docstring({ text = '', deprecated }: Doc, ...notes: readonly string[]): string {
  if (text === '' && !deprecated && notes.length === 0) return ''
  if (!deprecated && notes.length === 0 && !NOT_PLAIN.test(text) && text.trim() !== '') return `"""${text.trim()}"""`
  const paragraphs = [text, ...notes, deprecated ? 'Deprecated.' : ''].map((one) => one.trim()).filter(Boolean)
  const body = paragraphs
    .join('\n\n')
    .split(/\r\n|[\n\r\u0085\u2028\u2029]/)
    .map(docLine)
    .join('\n')
    .trim()
  if (body === '') return ''
  return body.includes('\n') ? `"""${body}\n"""` : `"""${body.replace(/(?<!\\)((?:\\\\)*)"$/, '$1\\"')}"""`
}

function docLine(line: string): string {
  if (!NOT_PLAIN.test(line)) return line.trimEnd()
  return line
    .replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, ' ')
    .replaceAll('\\', '\\\\')
    .replace(/""+/g, (quotes) => (quotes.length < 3 ? quotes : '\\"'.repeat(quotes.length)))
    .trimEnd()
}
