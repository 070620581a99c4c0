import { refTo } from '../ast/queries.ts'
import type { Type } from '../ast/type.ts'
import { isString, mapAt } from '../json/json.ts'
import { decodeSegment } from '../json/pointer.ts'
import type { Discriminator } from './top.ts'

export function discriminatorOf(type: Type): Discriminator | undefined {
  if (type.kind === 'obj' && type.adt) {
    const { defaultMapping } = type.adt.keywords
    return {
      var: type.adt.var,
      mapping: type.adt.variants,
      fallback: defaultMapping === undefined ? undefined : refAt(defaultMapping),
    }
  }
  const { discriminator } = type.keywords
  const [name, fallback] = [discriminator?.get('propertyName'), discriminator?.get('defaultMapping')]
  if (!isString(name)) return undefined
  const entries = [...(mapAt(discriminator, 'mapping') ?? [])].flatMap(([tag, place]) =>
    isString(place) ? [[tag, refAt(place)] as const] : [],
  )
  return { var: name, mapping: new Map(entries), fallback: isString(fallback) ? refAt(fallback) : undefined }
}

function refAt(place: string): Type {
  const segment = /^#\/components\/schemas\/([^/]*)$/.exec(place)?.[1]
  if (segment !== undefined) return refTo(decodeSegment(segment))
  return /[#/]/.test(place) ? { kind: 'ref', target: { uri: place }, keywords: {} } : refTo(place)
}
