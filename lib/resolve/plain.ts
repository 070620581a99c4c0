// Most types have their one meaning already, and need not be taken apart and put together again.
import { isAnnotation } from '../ast/keywords.ts'
import { kindOfValues } from '../ast/queries.ts'
import type { Position } from '../ast/resolved.ts'
import { changeOne, type Change } from '../ast/rewrite-type.ts'
import type { Type } from '../ast/type.ts'
import { mapValues } from '../collections/collections.ts'

const BOUNDS = new Set('format minimum maximum multipleOf minLength maxLength pattern minItems maxItems uniqueItems'.split(' '))

/** Whether a type is a scalar, an enum, a list or an object with nothing to merge, to choose from or to mend. */
export function isPlain(type: Type): boolean {
  if (type.nested || type.origin || !hasPlainKind(type)) return false
  for (const key in type.keywords) if (!BOUNDS.has(key) && (!isAnnotation(key) || key === 'x-nullable')) return false
  return true
}

function hasPlainKind(type: Type): boolean {
  switch (type.kind) {
    case 'bool':
    case 'int':
    case 'dec':
    case 'str':
      return true
    case 'enum':
      return !type.nullable && type.values.length > 0 && !type.values.includes(null) && type.spelling?.enumType !== 'number'
    case 'seq':
      return !type.untyped
    case 'obj':
      return !type.untyped && !type.mix && !type.adt && !type.ext
    default:
      return false
  }
}

/** For a type that `isPlain`. `resolve` is for the types inside it. */
export function resolvePlain(type: Type, source: Position | undefined, resolve: Change<Type>): Type {
  const { keywords, extra } = type
  const nullable = type.nullable || undefined
  switch (type.kind) {
    case 'enum':
      return { kind: 'enum', keywords, extra, values: type.values, valueKind: kindOfValues(type.values), source }
    case 'seq':
      return { kind: 'seq', nullable, keywords, extra, item: changeOne(type.item, resolve), source }
    case 'obj': {
      const vars = type.vars && mapValues(type.vars, (member) => ({ type: resolve(member.type), optional: member.optional }))
      return { kind: 'obj', nullable, keywords, extra, vars, source }
    }
    default:
      return { kind: type.kind, nullable, keywords, extra, source } as Type
  }
}
