import { isList, isMap, type Json } from '../json/json.ts'

/** The risk of a value that is lost or changed as text in a path, a query, a header, a cookie or a form. */
export const UNFIT = 3

/**
 * How likely a value is to come back changed after it has travelled as text, from 0 to `UNFIT`. A dot parts only the members
 * of a list or an object. Those members are not looked at here.
 */
export function riskAsText(value: Json, isMember: boolean): number {
  if (value === null) return UNFIT
  if (isList(value)) return value.length === 0 || value.includes(null) ? UNFIT : 0
  if (isMap(value)) return value.size === 0 ? UNFIT : 0
  const text = String(value)
  if (/^\.{0,2}$|^ | $|[^ -~]/.test(text)) return UNFIT
  if (/[ ,;=&|[\]]/.test(text)) return 2
  return Number(isMember && text.includes('.'))
}
