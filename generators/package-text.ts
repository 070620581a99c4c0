// The API's title, version and description, as the files of a package can hold them.
import { isList, isMap, isString, type Json } from '../lib/json/json.ts'

/** A version that every package manager takes. */
export function plainVersion(version: string): string {
  return /^(0|[1-9]\d{0,8})(\.(0|[1-9]\d{0,8})){2}$/.test(version) ? version : '0.0.0'
}

/** Text on one line, in which nothing is markup. */
export function markdownText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\`*_[\]<>&#|~]/g, '\\$&')
    .trim()
}

/** With every digit, and no white space. */
export function jsonText(value: Json): string {
  if (isList(value)) return `[${value.map(jsonText).join(',')}]`
  if (isMap(value)) return `{${[...value].map(([key, item]) => `${JSON.stringify(key)}:${jsonText(item)}`).join(',')}}`
  return isString(value) ? JSON.stringify(value) : String(value)
}
