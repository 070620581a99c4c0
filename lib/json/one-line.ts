import { isList, isMap, isString, type Json } from './json.ts'

/** JSON on one line, with every digit. `space` follows each comma and colon. */
export function jsonText(value: Json, space = ''): string {
  if (isList(value)) return `[${value.map((item) => jsonText(item, space)).join(`,${space}`)}]`
  if (!isMap(value)) return isString(value) ? JSON.stringify(value) : String(value)
  const members = [...value].map(([key, item]) => `${JSON.stringify(key)}:${space}${jsonText(item, space)}`)
  return `{${members.join(`,${space}`)}}`
}
