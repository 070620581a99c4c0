// JSON that keeps the digits of large integers. Such an integer is held as a string that starts with a mark.

const MARK = '\u0000'
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[^\s"{}[\],:]+|[{[]\s*[}\]]|\S/g

/**
 * @param {string} text
 * @returns {unknown}
 */
export function parseJson(text) {
  if (!/\d{16}/.test(text)) return JSON.parse(text)
  return JSON.parse(text.replace(TOKEN, (token) => (/^-?\d{16,}$/.test(token) ? JSON.stringify(MARK + token) : token)))
}

/**
 * @param {unknown} value
 * @param {number} [indent]
 * @returns {string}
 */
export function toJson(value, indent) {
  return (JSON.stringify(value, null, indent) ?? '').replace(/(?<!\\)"\\u0000(-?\d+)"/g, '$1')
}

/**
 * A string as it is, and any other value as JSON.
 * @param {unknown} value
 * @returns {string}
 */
export function toText(value) {
  return typeof value === 'string' && !value.startsWith(MARK) ? value : toJson(value)
}

/**
 * Lays out JSON and changes none of its tokens. Any other text stays as it is.
 * @param {string} text
 * @returns {string}
 */
export function indentJson(text) {
  try {
    JSON.parse(text)
  } catch {
    return text
  }
  let depth = 0
  const line = (/** @type {number} */ change) => `\n${'  '.repeat(Math.min((depth += change), 40))}`
  const parts = (text.match(TOKEN) ?? []).map((token) => {
    if (token === '{' || token === '[') return token + line(1)
    if (token === '}' || token === ']') return line(-1) + token
    return token === ',' ? token + line(0) : token === ':' ? ': ' : token
  })
  return parts.join('')
}

/**
 * @param {unknown} value
 * @returns {value is Record<string, unknown>}
 */
export function isRecord(value) {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/**
 * @param {string} mediaType
 * @returns {boolean}
 */
export function isJsonType(mediaType) {
  return /[/+]json\s*(;|$)/i.test(mediaType)
}
