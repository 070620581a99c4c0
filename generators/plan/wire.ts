// What every runtime is told of a value on the wire. Each knows what is usual, so that is left out.
import type { SecurityScheme } from '../../lib/ast/resolved.ts'
import type { Json } from '../../lib/json/json.ts'
import type { Content, Param, Plan, Styled } from './plan.ts'
import { textTypeOf } from './text-type.ts'

export function unusualStyle({ location, style, explode, allowReserved, mediaType }: Param): Styled {
  const isUsual = style === (location === 'path' || location === 'header' ? 'simple' : 'form')
  return {
    style: isUsual ? undefined : style,
    explode: explode === (style === 'form' || style === 'cookie') ? undefined : explode,
    allowReserved,
    mediaType,
  }
}

/** What a payload holds that travels as text, where this side has to know. The data of events is JSON unless this is `string`. */
export function textTypeOfContent(
  { encoding, shape, parts }: Content,
  isRead: boolean,
  models: Plan['models'],
): Json | undefined {
  if (encoding === 'events') return textTypeOf(shape, models, 0) === 'string' ? 'string' : undefined
  if (encoding !== 'multipart' && !(isRead && (encoding === 'text' || encoding === 'form'))) return undefined
  const isFlat = encoding === 'multipart' && ![...(parts?.values() ?? [])].some(({ style }) => style)
  const type = textTypeOf(shape, models, isFlat ? 1 : undefined)
  return type === 'string' ? undefined : type
}

/** `other` is any HTTP scheme but `basic` and `bearer`, with its name. OAuth and OpenID are `bearer`. */
export interface WireScheme {
  readonly type: 'apiKey' | 'basic' | 'bearer' | 'mutualTLS' | 'other'
  readonly location?: string
  readonly name?: string
}

export function wireScheme(scheme: SecurityScheme): WireScheme {
  if (scheme.type === 'apiKey') return { type: 'apiKey', location: scheme.location, name: scheme.name }
  if (scheme.type !== 'http') return { type: scheme.type === 'mutualTLS' ? scheme.type : 'bearer' }
  return scheme.scheme === 'basic' || scheme.scheme === 'bearer'
    ? { type: scheme.scheme }
    : { type: 'other', name: scheme.scheme }
}
