import { withoutKeywords } from '../ast/keywords.ts'
import { simple } from '../ast/queries.ts'
import type { Type } from '../ast/type.ts'
import type { Json } from '../json/json.ts'
import type { Top } from './top.ts'
import { hasKind, keepValues, sameValue } from './values.ts'

export interface Listed {
  readonly top: Top
  /** Whether null is among the listed values, or there is no list. */
  readonly listsNull: boolean
  /** What was done with values of which none has the stated type. */
  readonly slip?: string
}

/** Makes one list of a schema's `enum`, `const` and `type`, with null said by `nullable`. */
export function withListedValues(written: Top): Listed {
  const { enum: listed, const: only } = written.keywords
  const lists = [listed, written.values, only === undefined ? undefined : [only]].filter((list) => list !== undefined)
  if (lists.length === 0) return { top: written, listsNull: true }
  const keywords = withoutKeywords(written.keywords, 'enum', 'const')
  const isInAll = (value: Json): boolean => lists.slice(1).every((list) => list.some((other) => sameValue(value, other)))
  const common = keepValues({ ...written, keywords, values: lists[0] }, isInAll)
  const listsNull = common.values!.includes(null)
  const nullable = (listsNull && (written.nullable || written.kind === 'any' || written.kind === 'null')) || undefined
  const stated = { ...keepValues(common, (value) => value !== null), nullable }
  const fitting = keepValues(stated, (value) => hasKind(written.kind, value))
  const isSlip = fitting.values!.length === 0 && stated.values!.length > 0 && written.kind !== 'never' && written.kind !== 'null'
  if (isSlip && !written.vars && !written.isConst) return { ...mended(stated), listsNull }
  if (fitting.values!.length > 0) return { top: fitting, listsNull }
  return { top: { ...fitting, kind: nullable ? 'null' : 'never', values: undefined, nullable: undefined }, listsNull }
}

/** Values of another type than the stated one are a slip in the type more often than in the values. On a list they are its items'. */
function mended(top: Top): Omit<Listed, 'listsNull'> {
  if (top.kind !== 'seq') return { top: { ...top, kind: 'any' }, slip: 'the values count and the type does not' }
  const item: Type = top.nested.items ?? simple('any')
  const isScalar = ['any', 'str', 'int', 'dec', 'bool'].includes(item.kind) && !item.keywords.enum
  const items = isScalar ? { ...item, keywords: { ...item.keywords, enum: top.values } } : item
  const slip = isScalar ? 'they are the values of its items' : 'the list of values is left out'
  return { top: { ...top, values: undefined, nested: { ...top.nested, items } }, slip }
}
