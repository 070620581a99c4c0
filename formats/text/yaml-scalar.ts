/* oxlint-disable no-control-regex */
import type { Numeric } from '../../lib/json/json.ts'
import { spaces } from './output.ts'

/** What only an escape can carry, or would act on a terminal. YAML 1.1 takes U+0085, U+2028 and U+2029 as line breaks. */
const UNPRINTABLE =
  /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/
const UNUSUAL = /[^ -~\xa0-\u2027\u202a-\ud7ff]/
const WORD = /^[A-Za-z_$/][\w./$-]*$/
const RESERVED = /^(?:null|true|false|y|n|yes|no|on|off|~|=|<<)$/i
/** Numbers, times and dates of YAML 1.1 and 1.2, drawn wide. A version such as 1.0.0 is none in any reader. */
const NUMBER_LIKE =
  /^(?:[-+]?(?:0[box][\da-f_]+|[\d_]*\.?[\d_]*(?:e[-+]?\d+)?|\d[\d_]*(?::\d+)+(?:\.[\d_]*)?|\.inf|\.nan)|\d{4}-\d\d?-\d\d?(?:[t\s]+\d.*)?)$/i
const BREAKS_PLAIN = /^[\s!"#%&'*,>@[\]`{|}?:]|^-(?:\s|$)|^---|^\.\.\.|: | #|[:\s]$/
/** YAML 1.1 readers end a plain scalar at `?` inside brackets. */
const BREAKS_FLOW = /[,[\]{}?]/

export function printNonString(value: Numeric | boolean | null): string {
  if (typeof value !== 'number' || Number.isFinite(value)) return String(value)
  if (Number.isNaN(value)) return '.nan'
  return value > 0 ? '.inf' : '-.inf'
}

/** Text on one line, quoted wherever a reader of YAML 1.1 or 1.2 could take it for something else. */
export function printString(text: string, inFlow: boolean): string {
  if (WORD.test(text)) return isReserved(text) ? `'${text}'` : text
  if (UNUSUAL.test(text) && (/[\n\t]/.test(text) || UNPRINTABLE.test(text))) return doubleQuoted(text)
  const plain = !BREAKS_PLAIN.test(text) && !(inFlow && BREAKS_FLOW.test(text)) && !isReserved(text)
  if (plain) return text
  if (!text.includes("'")) return `'${text}'`
  return /["\\]/.test(text) ? `'${text.replaceAll("'", "''")}'` : `"${text}"`
}

function isReserved(text: string): boolean {
  if (text.length <= 5 && RESERVED.test(text)) return true
  const first = text.charCodeAt(0)
  const mayBeNumber = !(first > 0x39) || first === 0x5f || first === 0x45 || first === 0x65
  return mayBeNumber && (text.length > 400 ? /^[-+.\d_]/.test(text) : NUMBER_LIKE.test(text))
}

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

const EACH_UNPRINTABLE = new RegExp(UNPRINTABLE, 'g')

/** A comment has no escapes, so what some reader would refuse or take as the end of the line is spelled out. */
export function printComment(text: string): string {
  return text.replace(EACH_UNPRINTABLE, escape)
}

function doubleQuoted(text: string): string {
  return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escape)
}

/** Text of several lines as a literal block whose lines stand at `indent`, or undefined where a block cannot carry it. */
export function printBlock(text: string, indent: number): string | undefined {
  // Readers disagree on a block that opens or ends with a line of only blanks.
  if (UNPRINTABLE.test(text) || /^\n*[ \t]*$|^\n*[ \t]+\n|^\n*\t/.test(text) || endsInBlankLine(text)) return undefined
  const indicator = /^\n* /.test(text) ? '2' : ''
  const ended = text.endsWith('\n')
  const chomping = ended ? (text.endsWith('\n\n') ? '+' : '') : '-'
  const lines = `\n${ended ? text.slice(0, -1) : text}`.replace(/\n(?=[^\n])/g, `\n${spaces(indent)}`)
  return `|${indicator}${chomping}${lines}`
}

function endsInBlankLine(text: string): boolean {
  const tail = text.slice(text.trimEnd().length)
  return /\n[^\n]/.test(tail)
}
