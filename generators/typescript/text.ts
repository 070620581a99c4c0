// Users' text as TypeScript. Whatever it holds, it stays a name, a value or a comment.
import { isList, isMap, isNumeric, type Json } from '../../lib/json/json.ts'
import type { Doc } from '../plan/shape.ts'

/** The width that printed code keeps to, where it can be broken. */
export const WIDTH = 120

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', "'": "\\'" }
/** Line breaks, what cannot be seen, and halves of surrogate pairs. */
const UNSAFE = /[\\'\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/gu

/** Every object has these, so TypeScript finds them where an optional field of that name is absent. */
export const INHERITED = new Set([
  'constructor',
  'toString',
  'toLocaleString',
  'valueOf',
  'hasOwnProperty',
  'isPrototypeOf',
  'propertyIsEnumerable',
])

export function stringLiteral(text: string): string {
  return `'${text.replace(UNSAFE, (character) => ESCAPES[character] ?? `\\u{${character.codePointAt(0)!.toString(16)}}`)}'`
}

/** The name of a property in a type. */
export function memberName(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) && name !== 'new' ? name : stringLiteral(name)
}

/** The name of a property in an object literal, where a plain `__proto__` would set the prototype. */
export function propertyKey(name: string): string {
  return name === '__proto__' ? "['__proto__']" : /^[1-9]\d{0,8}$/.test(name) ? name : memberName(name)
}

export function indent(text: string): string {
  return text.includes('\n') ? text.replace(/\n(?=.)/g, '\n  ') : text
}

/** Code that is this long gets a line for each item. It leaves room for indentation and a key, which are not known here. */
const LONGEST_INLINE = WIDTH - 32

function bracketed(open: string, items: readonly string[], close: string, pad: string): string {
  if (items.length === 0) return open + close
  let length = 0
  for (const item of items) length += item.length + 2
  if (length <= LONGEST_INLINE && !items.some((item) => item.includes('\n'))) return open + pad + items.join(', ') + pad + close
  return `${open}\n${items.map((item) => `  ${indent(item)},\n`).join('')}${close}`
}

export function listCode(items: readonly string[]): string {
  return items.length === 1 && items[0]!.startsWith('{') ? `[${items[0]}]` : bracketed('[', items, ']', '')
}

/** A union of types. One that is too long for a line starts with a line break. */
export function unionCode(members: readonly string[]): string {
  const line = members.join(' | ')
  if (members.length === 1 || (line.length <= LONGEST_INLINE && !line.includes('\n'))) return line
  return members.map((member) => `\n  | ${indent(indent(member))}`).join('')
}

/** An object literal from keys and the code of their values. A key whose code is undefined is left out. `spread` comes first. */
export function objectCode(entries: Iterable<readonly [string, string | undefined]>, spread?: string): string {
  const items = spread === undefined ? [] : [`...${spread}`]
  for (const [key, code] of entries) if (code !== undefined) items.push(`${propertyKey(key)}: ${code}`)
  return bracketed('{', items, '}', ' ')
}

/** Like `objectCode`, for a `Record` with users' names. Under a name that every object has, TypeScript would widen a literal. */
export function recordCode(entries: readonly (readonly [string, string | undefined])[]): string {
  return objectCode(
    entries.map(([key, code]) => [key, INHERITED.has(key) && code && /^['{]/.test(code) ? `${code} as const` : code]),
  )
}

/** A JSON value as an expression. An integer that a `number` would round is a `bigint`. */
export function valueCode(value: Json): string {
  if (typeof value === 'string') return stringLiteral(value)
  if (isList(value)) return listCode(value.map(valueCode))
  if (isMap(value)) return objectCode([...value].map(([key, item]) => [key, valueCode(item)]))
  if (!isNumeric(value)) return String(value)
  return /^-?\d+$/.test(String(value)) && !Number.isSafeInteger(Number(value)) ? `${String(value)}n` : String(Number(value))
}

/** A doc comment with a line break after it, or nothing. `notes` are lines of ours, which may be tags. */
export function docComment({ text = '', deprecated }: Doc, ...notes: readonly string[]): string {
  if (text === '' && !deprecated && notes.length === 0) return ''
  const own =
    text.trim() === ''
      ? []
      : text
          .trim()
          .split(/\r\n|[\n\r\u0085\u2028\u2029]/)
          .map(withoutTags)
  const ours = [...notes, ...(deprecated ? ['@deprecated'] : [])]
  const lines = [...own, ...(own.length > 0 && ours.length > 0 ? [''] : []), ...ours].map(commentLine)
  if (lines.length <= 1) return lines.length === 0 ? '' : `/** ${lines[0]} */\n`
  return `/**\n${lines.map((line) => (line === '' ? ' *\n' : ` * ${line}\n`)).join('')} */\n`
}

/** Tools act on words such as `@deprecated` and `@ts-ignore` in a comment. */
function withoutTags(line: string): string {
  return line.includes('@') ? line.replace(/(?<![\w\\])@(?=[A-Za-z_])/g, '\\@') : line
}

function commentLine(line: string): string {
  return line
    .replaceAll('*/', '*\\/')
    .replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\u2028\u2029]/gu, ' ')
    .trimEnd()
}
