import { dialectOf, type Api, type Dialect } from '../../../lib/ast/api.ts'
import { refusesNull, statesObject, takesOnlyObjects, type Guarantee } from '../../../lib/ast/guarantees.ts'
import { pickKeywords } from '../../../lib/ast/keywords.ts'
import { isBare, simple } from '../../../lib/ast/queries.ts'
import { rewriteApi, type Part } from '../../../lib/ast/rewrite-api.ts'
import { changeParts, type Change } from '../../../lib/ast/rewrite-type.ts'
import { respell, type Spelling } from '../../../lib/ast/spelling.ts'
import type { Type } from '../../../lib/ast/type.ts'
import { isEmpty } from '../../../lib/collections/collections.ts'
import { withPartnersInMembers } from '../../../lib/spelling/type-list.ts'
import { lowerType } from './lower-type.ts'
import { withNotes } from './notes.ts'
import { raiseType } from './raise-type.ts'

const VERSIONS: Readonly<Record<Dialect, string>> = { '3.0': '3.0.3', '3.1': '3.1.0', '3.2': '3.2.0' }

/** Notes that one of the dialects cannot follow. */
const DIALECT_SPELLING = ['null', 'nullAt', 'nullInner', 'notNull', 'ref', 'const', 'type', 'union', 'boolean']

/** The same model in another version. The writer then says null, `const` and references in that version's way. */
export function retargetModel(api: Api, to: Dialect): Api {
  const from = dialectOf(api.version) ?? '3.1'
  const moved = { ...api, version: VERSIONS[to], spelling: keep(api.spelling, ['openapi', 'paths']) }
  return rewriteApi(moved, {
    type: (from === '3.0') === (to === '3.0') ? undefined : crossing(api, from, to),
    part: (part) => changePart(part, from, to),
  })
}

/** Takes a type from 3.0 to a later version, or back. */
function crossing(api: Api, from: Dialect, to: Dialect): Change<Type> {
  const [isNotNull, isObject] = [refusesNull(api.defs), takesOnlyObjects(api.defs)]
  const change: Change<Type> = (source) => {
    const plain = withoutDialect(changeParts(withPartnersInMembers(source), change))
    const changed = to === '3.0' ? lowerType(source, plain, isNotNull) : raiseType(source, plain, isNotNull)
    return keepObjectType(changed, statesObject(source, from), to, isObject)
  }
  return change
}

/** With a single parent, only 3.0 writes `type: object` unasked. That matters unless the parent demands an object anyway. */
function keepObjectType(type: Type, wasStated: boolean, to: Dialect, isObject: Guarantee): Type {
  if (type.kind !== 'obj' || statesObject(type, to) === wasStated) return type
  const isNullableRef = type.nullable && to === '3.0'
  if (!isNullableRef && isObject({ ...type, untyped: true, nullable: undefined })) return type
  return { ...type, spelling: respell(type.spelling, 'objectType', wasStated ? 'inner' : 'omitted') }
}

function keep(spelling: Spelling | undefined, dropped: readonly string[]): Spelling | undefined {
  const kept = spelling && pickKeywords(spelling, (key) => !dropped.includes(key))
  return isEmpty(kept) ? undefined : kept
}

function withoutDialect(type: Type): Type {
  const additional = type.nested?.additionalProperties
  // All dialects have `additionalProperties: true`.
  const nested =
    additional?.kind === 'any' && isBare(additional) && type.kind === 'obj'
      ? { ...type.nested, additionalProperties: TRUE }
      : type.nested
  return type.spelling || nested !== type.nested ? { ...type, nested, spelling: keep(type.spelling, DIALECT_SPELLING) } : type
}

const TRUE: Type = { ...simple('any'), spelling: { boolean: 'literal' } }

function changePart(part: Part, from: Dialect, to: Dialect): Part {
  if (part.kind === 'media' && part.stream && from === '3.2')
    return withNotes(part, { loss: ['"itemSchema"', 'The type of one item stands as "schema".'] })
  if (part.kind === 'response' && from === '3.2') return { ...part, spelling: keep(part.spelling, ['description']) }
  return part.kind === 'pathItem' && to !== '3.2' ? { ...part, spelling: keep(part.spelling, ['additionalOperations']) } : part
}
