// Text for a remedy, which the user pastes into a Trust file.
import { quote } from '../../../lib/diagnostics/catalogue.ts'
import { isList, isMap, isString, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { printNonString, printString } from '../../text/yaml-scalar.ts'

const LONGEST = 200

/** In quotes, but with no escapes of its own: they would be pasted too. */
export function show(text: string): string {
  return text.length > LONGEST || /[\p{Cc}\p{Cf}\u2028\u2029]/u.test(text) ? quote(text) : `"${text}"`
}

/** A value on one line, as YAML that is right both in a block and between braces. */
export function inline(value: Json): string {
  if (isMap(value)) return `{${pairs(value).join(', ')}}`
  if (isList(value)) return `[${value.map(inline).join(', ')}]`
  return isString(value) ? printString(value, true) : printNonString(value)
}

export function pair(key: string, value: Json): string {
  return `${/^\w[\w -]*\??$/.test(key) ? key : printString(key, true)}: ${inline(value)}`
}

function pairs(map: JsonMap): string[] {
  return [...map].map(([key, value]) => pair(key, value))
}

/** A key with its value, or alone where the value is too long to repeat. */
export function showPair(key: string, value: Json): string {
  const text = pair(key, value)
  return show(text.length > LONGEST ? `${key}: ...` : text)
}

/** Each key apart, since a block has them on lines and braces have them between commas. */
export function showKeys(keys: JsonMap): string {
  return [...keys].map(([key, value]) => showPair(key, value)).join(' and ')
}

export function didYouMean(value: Json): string {
  return `Did you mean ${show(inline(value))}?`
}

export function inPlaceOf(key: string, keys: JsonMap): string {
  return `Write ${showKeys(keys)} in place of ${quote(key)}.`
}
