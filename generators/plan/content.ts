// How each payload is written and read.
import type { Content as Declared, Media } from '../../lib/ast/api.ts'
import type { Position } from '../../lib/ast/resolved.ts'
import type { Type } from '../../lib/ast/type.ts'
import { mapValues } from '../../lib/collections/collections.ts'
import { problem } from '../../lib/diagnostics/catalogue.ts'
import { mapAt, type Json } from '../../lib/json/json.ts'
import type { Warn } from './lower.ts'
import { essenceOf, isJson, isJsonLines, isJsonSequence, isMediaType, isRange, isText } from '../../lib/ast/media-types.ts'
import type { Content, Encoding, Styled } from './plan.ts'
import { ANY, type Shape } from './shape.ts'

/** What planning an operation needs. Its shapes have no names yet, but for those of defs. */
export interface Planning {
  readonly shapeOf: (type: Type) => Shape
  readonly defaultOf: (type: Type | undefined) => Json | undefined
  /** Follows a shape that names a def. */
  readonly behind: (shape: Shape) => Shape
  /** What a type stands for, through any references. */
  readonly target: (type: Type) => Type
  readonly warn: Warn
}

const PREFERENCE: readonly Encoding[] = [
  'json',
  'form',
  'multipart',
  'lines',
  'sequence',
  'events',
  'event-objects',
  'text',
  'bytes',
]
const STRING: Shape = { kind: 'str' }
export const BYTES: Shape = { kind: 'bytes' }

/** A payload whose schema has a structure, in a media type that generated code cannot give one. */
type Planned = Content & { readonly isOpaque?: boolean }

export interface Contents {
  readonly contents: readonly Content[]
  readonly mediaTypes: readonly string[]
}

export function planContents(declared: Declared | undefined, owner: Position | undefined, cx: Planning): Contents {
  const all = [...(declared ?? [])].map(([written, media]) => {
    const own = media.kind === 'media' ? media : undefined
    const source = own?.source ?? own?.type?.source ?? owner
    return { source, content: planContent(checkedType(written, source, cx), own, cx) }
  })
  const hasStructured = all.some(({ content }) => content.encoding !== 'text' && content.encoding !== 'bytes')
  for (const { content, source } of all)
    if (content.isOpaque)
      cx.warn(problem('payload-opaque', content.mediaType, hasStructured ? undefined : content.encoding), source)
  const usable = all.map(({ content }) => content).filter(({ isOpaque }) => !isOpaque || !hasStructured)
  const distinct = usable.filter(({ mediaType }, index) => usable.findIndex((other) => other.mediaType === mediaType) === index)
  return { contents: distinct.toSorted((a, b) => rank(a) - rank(b)), mediaTypes: all.map(({ content }) => content.mediaType) }
}

function rank({ encoding, mediaType }: Content): number {
  return PREFERENCE.indexOf(encoding) * 3 + (mediaType.includes('*') ? 2 : essenceOf(mediaType) === 'application/json' ? 0 : 1)
}

function checkedType(written: string, source: Position | undefined, cx: Planning): string {
  if (isMediaType(written.trim())) return written.trim()
  const meant = /json/i.test(written) ? 'application/json' : '*/*'
  cx.warn(problem('not-usable', 'media type', written, `it is taken as "${meant}"`), source)
  return meant
}

function planContent(mediaType: string, media: Media | undefined, cx: Planning): Planned {
  const essence = essenceOf(mediaType)
  const stream = streamOf(essence, media, cx)
  if (stream) return { mediaType, ...stream }
  if (media?.stream) cx.warn(problem('not-streamed', mediaType), media.source)
  const type = media?.type
  const shape = type ? cx.shapeOf(type) : ANY
  const own = cx.behind(shape)
  const [isBinary, isStructured] = [isFile(own), hasStructure(own, cx)]
  const as = (encoding: Encoding): Content => ({ mediaType, encoding, shape, type, example: media && exampleOf(media.keywords) })
  if (isBinary) return { mediaType, encoding: 'bytes', shape: BYTES }
  if (isJson(essence) || (isRange(essence) && !isText(essence) && own.kind !== 'str' && own.kind !== 'any')) return as('json')
  if (essence === 'application/x-www-form-urlencoded' || essence === 'multipart/form-data') {
    const form = { ...as(essence === 'multipart/form-data' ? 'multipart' : 'form'), parts: partsOf(media) }
    if (own.kind === 'any') return { ...form, shape: { kind: 'map', rest: ANY }, type: undefined }
    if (own.kind === 'object' || own.kind === 'map' || (own.kind === 'union' && isStructured)) return form
  }
  const isTextual = isText(essence) || essence.endsWith('urlencoded') || (essence === '*/*' && own.kind === 'str')
  if (isTextual && !isStructured && own.kind !== 'any') return as('text')
  return { mediaType, encoding: isTextual ? 'text' : 'bytes', shape: isTextual ? STRING : BYTES, isOpaque: isStructured }
}

export function exampleOf({ example, examples }: Media['keywords']): Json | undefined {
  const [first] = examples?.values() ?? []
  return example ?? mapAt(first)?.get('dataValue') ?? mapAt(first)?.get('value')
}

export function isFile({ kind, checks }: Shape): boolean {
  return (kind === 'str' || kind === 'any') && (checks?.format === 'binary' || checks?.format === 'file')
}

function hasStructure(shape: Shape, cx: Planning, depth = 0): boolean {
  if (shape.kind === 'union')
    return depth > 4 || shape.variants.some((variant) => hasStructure(cx.behind(variant.shape), cx, depth + 1))
  return shape.kind === 'object' || shape.kind === 'map' || shape.kind === 'list' || shape.kind === 'tuple'
}

function streamOf(essence: string, media: Media | undefined, cx: Planning): Omit<Content, 'mediaType'> | undefined {
  const stated = media?.stream ? media.type : media?.itemType
  const isEvents = essence === 'text/event-stream'
  const isLines = isJsonLines(essence) || (isJson(essence) && (media?.stream ?? stated) !== undefined)
  if (!isEvents && !isLines && !isJsonSequence(essence)) return undefined
  // Before 3.2, a stream is described by the type of one item, by a list of them, or as mere text.
  const whole = media?.type && cx.target(media.type)
  const type = stated ?? (whole?.kind === 'seq' ? whole.item : media?.type)
  const shape = type ? cx.shapeOf(type) : ANY
  const own = cx.behind(shape)
  const isRaw = !stated && (own.kind === 'str' || own.kind === 'any')
  if (isEvents)
    return isRaw
      ? { encoding: 'events', shape: STRING }
      : { encoding: isEvent(own, cx) ? 'event-objects' : 'events', shape, type }
  // A list of strings describes the items, and a string alone the whole text.
  return { encoding: isLines ? 'lines' : 'sequence', ...(isRaw && whole?.kind !== 'seq' ? { shape: ANY } : { shape, type }) }
}

const EVENT_FIELDS = ['data', 'event', 'id', 'retry']

function isEvent(shape: Shape, cx: Planning): boolean {
  const fits = (one: Shape): boolean =>
    one.kind === 'object' &&
    one.fields.every(({ name }) => EVENT_FIELDS.includes(name)) &&
    one.fields.some(({ name }) => name === 'data' || name === 'event')
  return shape.kind === 'union' ? shape.variants.every((variant) => fits(cx.behind(variant.shape))) : fits(shape)
}

function partsOf(media: Media | undefined): Content['parts'] {
  if (!media?.encoding?.size) return undefined
  return mapValues(media.encoding, ({ style, explode, keywords }): Styled =>
    style === undefined ? { mediaType: keywords.contentType } : { style, explode, allowReserved: keywords.allowReserved },
  )
}
