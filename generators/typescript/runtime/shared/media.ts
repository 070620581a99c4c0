// Media types, and the ranges that stand for several.
import type { Content } from './operation.js'

export const JSON_TYPE = 'application/json'
export const BYTES_TYPE = 'application/octet-stream'

export function typeOf(content: Content): string {
  return content.type ?? JSON_TYPE
}

/** A media type without its parameters, in lower case. */
export function essenceOf(type: string): string {
  const end = type.indexOf(';')
  return (end < 0 ? type : type.slice(0, end)).trim().toLowerCase()
}

/** The parameters after the first `;` of a header, by their names in lower case. */
export function parametersOf(header: string): Map<string, string> {
  const found = header.matchAll(/;\s*([^\s=;]+)=(?:"((?:[^"\\]|\\.)*)"|([^\s;]*))/g)
  return new Map(
    [...found].map(([, name = '', quoted, bare = '']) => [name.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? bare]),
  )
}

export function isJson(type: string | undefined): boolean {
  return type !== undefined && /[/+]json$/.test(essenceOf(type))
}

export function isRange(type: string): boolean {
  return essenceOf(type).includes('*')
}

/** How closely a range names a type. It is 0 if the type is outside it, and more for each thing that they agree on. */
export function closeness(range: string, type: string): number {
  const [wide, narrow] = [essenceOf(range), essenceOf(type)]
  if (wide === narrow) {
    if (!range.includes(';')) return 4
    const given = parametersOf(type)
    const wanted = [...parametersOf(range)].filter(([name]) => name !== 'q')
    return wanted.every(([name, value]) => given.get(name)?.toLowerCase() === value.toLowerCase()) ? 4 + wanted.length : 3
  }
  if (wide === '*/*') return 1
  const [start = '', end] = wide.split('*')
  return end !== undefined && narrow.startsWith(start) && narrow.endsWith(end) ? 2 : 0
}

/** The content that names a media type most closely. */
export function contentFor<C extends Content>(contents: readonly C[], type: string): C | undefined {
  let best: C | undefined
  let most = 0
  for (const content of contents) {
    if (typeOf(content) === type) return content
    const score = closeness(typeOf(content), type)
    if (score > most) [best, most] = [content, score]
  }
  return best
}
