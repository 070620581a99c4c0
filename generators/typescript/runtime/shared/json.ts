// JSON in which an integer keeps all its digits. Such an integer passes through the built-in functions as a marked string.
import type { Fields } from './objects.js'

const LONG_DIGITS = /\d{16}/
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g
const INTEGER = /^-?\d+$/

/** As `JSON.parse`, but an integer past 2^53 is a `bigint`. */
export function parseJson(text: string): unknown {
  const value: unknown = JSON.parse(text)
  if (!LONG_DIGITS.test(text)) return value
  const mark = newMark()
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    INTEGER.test(token) && !Number.isSafeInteger(Number(token)) ? `"${mark}${token}"` : token,
  )
  if (marked.length === text.length) return value
  return JSON.parse(marked, (_key, item: unknown) =>
    typeof item === 'string' && item.startsWith(mark) ? BigInt(item.slice(mark.length)) : item,
  )
}

/** As `JSON.stringify`, but a `bigint` is a number. */
export function printJson(value: unknown): string {
  // Some programs give bigints a `toJSON`, which would put them in quotes.
  if ('toJSON' in BigInt.prototype) return printWithBigints(value)
  try {
    return JSON.stringify(value ?? null)
  } catch {
    return printWithBigints(value)
  }
}

function printWithBigints(value: unknown): string {
  const mark = newMark()
  const marked = JSON.stringify(value ?? null, function (this: Fields, key, item: unknown) {
    const original = this[key]
    return typeof original === 'bigint' ? `${mark}${original}` : item
  })
  return marked.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1')
}

/** It is random, so that no data can pose as a marked string. */
function newMark(): string {
  return `${crypto.getRandomValues(new Uint32Array(3)).join('_')}:`
}
