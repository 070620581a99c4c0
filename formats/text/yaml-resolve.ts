import { numberFrom, type Json } from '../../lib/json/json.ts'

const WORDS = new Map<string, Json>([
  ...['', '~', 'null', 'Null', 'NULL'].map((word) => [word, null] as const),
  ...['true', 'True', 'TRUE'].map((word) => [word, true] as const),
  ...['false', 'False', 'FALSE'].map((word) => [word, false] as const),
  ...['.nan', '.NaN', '.NAN'].map((word) => [word, NaN] as const),
])
const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?([eE][-+]?\d+)?$/

/** The value of an unquoted scalar in the core schema of YAML 1.2, where `NO`, `on` and dates are text. */
export function resolvePlain(text: string): Json {
  if (text.length <= 5) {
    const word = WORDS.get(text)
    if (word !== undefined) return word
  }
  const first = text.charCodeAt(0)
  return first >= 0x2b && first <= 0x39 ? resolveNumber(text) : text
}

function resolveNumber(text: string): Json {
  const decimal = DECIMAL.exec(text)
  if (decimal) {
    // JSON has no `+1`, `007`, `.5` or `5.`
    const [, sign, whole, fraction, exponent = ''] = decimal
    const point = fraction === undefined ? '' : `.${fraction || '0'}`
    return numberFrom(`${sign === '-' ? '-' : ''}${whole!.replace(/^0+/, '') || '0'}${point}${exponent}`)
  }
  if (/^0(x[\da-fA-F]{1,1000}|o[0-7]{1,1000})$/.test(text)) return numberFrom(BigInt(text).toString())
  if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) return text.startsWith('-') ? -Infinity : Infinity
  return text
}
