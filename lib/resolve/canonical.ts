import { withoutKeywords } from '../ast/keywords.ts'
import { hasIgnoredConstraints, membersOf, withoutConstraints } from '../ast/queries.ts'
import type { Type } from '../ast/type.ts'
import type { Json } from '../json/json.ts'
import { normalizeBounds } from './keywords.ts'
import { acceptsNull, admits } from './values.ts'

/** Gives one node one way to say what it means: null as `nullable`, a list of values as an enum, a choice as a keyword. */
export function canonical(written: Type): Type {
  const source = hasIgnoredConstraints(written) ? withoutConstraints(written) : written
  const keywords = normalizeBounds(withoutKeywords(source.keywords, 'nullable', 'x-nullable'))
  const nullable = source.nullable || source.keywords['x-nullable'] === true || undefined
  const type: Type = { ...source, keywords, nullable, spelling: undefined }
  if (type.kind === 'union') {
    const { members, any, kind: _, ...rest } = type
    return { ...rest, kind: 'any', nested: { ...type.nested, [any ? 'anyOf' : 'oneOf']: members } }
  }
  if (type.kind === 'obj' && type.adt && type.adt.choice !== 'open') {
    return { ...type, nested: { ...type.nested, [type.adt.choice]: membersOf(type.adt).map((member) => member.type) } }
  }
  if (type.kind === 'enum') return listing(type, type.values, type.nullable === true)
  if (type.kind === 'const') return type.value === null ? listing(type, [], true) : type
  if (!keywords.enum || type.kind === 'ref' || (type.kind === 'obj' && type.vars)) return type
  // `nullable` does not add null to a list that lacks it.
  const hasNull = keywords.enum.includes(null) && acceptsNull(type)
  const values = keywords.enum.filter((value) => admits(type, value))
  // Values of another type than the stated one are a slip in the type more often than in the values.
  return listing({ ...type, keywords: withoutKeywords(keywords, 'enum') }, values.length > 0 ? values : keywords.enum, hasNull)
}

function listing({ keywords, nested, extra }: Type, all: readonly Json[], hasNull: boolean): Type {
  const values = all.filter((value) => value !== null)
  if (values.length === 0 && hasNull) return { kind: 'null', keywords, nested, extra }
  return { kind: 'enum', values, nullable: hasNull || undefined, keywords, nested, extra }
}
