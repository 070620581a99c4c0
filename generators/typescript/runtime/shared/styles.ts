// Writes values in the styles of OpenAPI: https://spec.openapis.org/oas/v3.2.0#style-examples
import { percentEncode, verbatim, type Escape } from './escape.js'
import { isAbsent, isFields, isList } from './objects.js'
import type { Style, Styled } from './operation.js'
import { toText } from './text.js'

/** A name and a value of a query, a cookie or a form. */
export type Pair<Value = string> = readonly [name: string, value: Value]

export function isExploded({ style = 'form', explode }: Styled): boolean {
  return explode ?? (style === 'form' || style === 'cookie')
}

export function delimiterOf(style: Style | undefined): string {
  return style === 'spaceDelimited' ? ' ' : style === 'pipeDelimited' ? '|' : ','
}

/** A value in a path or a header: the styles `simple`, `label` and `matrix`. */
export function writeText(name: string, value: unknown, styled: Styled, escape: Escape = verbatim): string {
  const { style, explode = false, mediaType } = styled
  if (mediaType !== undefined) return escape(toText(value, mediaType))
  if (style === 'matrix') {
    const pairs = writePairs(name, value, { explode }, escape)
    return pairs.map(([key, text]) => (text === '' ? `;${key}` : `;${key}=${text}`)).join('')
  }
  const isDotted = style === 'label' && explode && typeof value === 'object'
  const write = (item: unknown): string => (isDotted ? escape(toText(item)).replaceAll('.', '%2E') : escape(toText(item)))
  const items =
    explode && isFields(value) ? entriesOf(value).map(([key, item]) => `${write(key)}=${write(item)}`) : flat(value).map(write)
  return (style === 'label' ? '.' : '') + items.join(isDotted ? '.' : ',')
}

/** A value in a query, a cookie or a form, escaped. No style can write null, so that is left out. */
export function writePairs(name: string, value: unknown, styled: Styled, escape: Escape): Pair[] {
  const escapeName = escape === verbatim ? verbatim : percentEncode
  const pair = (key: string, item: unknown): Pair => [escapeName(key), escape(toText(item, styled.mediaType))]
  if (styled.mediaType !== undefined) return value === undefined ? [] : [pair(name, value)]
  if (isAbsent(value)) return []
  if (styled.style === 'deepObject') return leavesOf(name, value).map(([key, item]) => pair(key, item))
  if (isExploded(styled)) {
    const entries = isFields(value) ? entriesOf(value) : [[name, value] as const]
    return entries.flatMap(([key, item]) => (isList(item) ? flat(item) : [item]).map((each) => pair(key, each)))
  }
  const delimiter = delimiterOf(styled.style)
  const items = flat(value).map((item) => escape(toText(item)))
  return [[escapeName(name), items.join(delimiter === ',' ? ',' : escape(delimiter))]]
}

export function joinPairs(pairs: readonly Pair[], separator: string): string {
  return pairs.map(([name, value]) => `${name}=${value}`).join(separator)
}

function entriesOf(value: object): Pair<unknown>[] {
  return Object.entries(value).filter(([, item]) => !isAbsent(item))
}

function flat(value: unknown): unknown[] {
  if (isFields(value)) return entriesOf(value).flat()
  return (isList(value) ? value : [value]).filter((item) => !isAbsent(item))
}

/** The specification stops at one level. Deeper values go on in the same way, as in `a[b][0]=c`. */
function leavesOf(name: string, value: unknown): Pair<unknown>[] {
  if (!isFields(value) && !isList(value)) return [[name, value]]
  return entriesOf(value).flatMap(([key, item]) => leavesOf(`${name}[${key}]`, item))
}
