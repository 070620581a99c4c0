import { dialectOf, type Api, type Dialect } from '../../../lib/ast/api.ts'
import { pickKeywords, withoutKeywords } from '../../../lib/ast/keywords.ts'
import { choicesOf, isOpen, refusesNull, type Guarantee } from '../../../lib/ast/guarantees.ts'
import { annotationsOf, choiceOf, hasIgnoredConstraints, isBare, simple, withoutConstraints } from '../../../lib/ast/queries.ts'
import { rewriteApi, type Part } from '../../../lib/ast/rewrite-api.ts'
import { changeDeep } from '../../../lib/ast/rewrite-type.ts'
import { respell, type Spelling } from '../../../lib/ast/spelling.ts'
import { statesType } from '../../../lib/ast/usual-spelling.ts'
import type { Type, UnionType } from '../../../lib/ast/type.ts'
import { isEmpty } from '../../../lib/collections/collections.ts'
import { equal } from '../../../lib/json/equal.ts'
import { fields, type Json } from '../../../lib/json/json.ts'

const VERSIONS: Readonly<Record<Dialect, string>> = { '3.0': '3.0.3', '3.1': '3.1.0', '3.2': '3.2.0' }

/** A note from the pass over the model to the pass over the document, which knows the pointer. It never reaches the output. */
export const LOSS = 'x-trust-loss'

/** Notes that one of the dialects cannot follow. */
const DIALECT_SPELLING = ['null', 'nullAt', 'nullInner', 'notNull', 'ref', 'const', 'type', 'union', 'boolean']

/** The same model in another version. The writer then says null, `const` and references in that version's way. */
export function retargetModel(api: Api, to: Dialect): Api {
  const from = dialectOf(api.version)
  const crosses = (from === '3.0') !== (to === '3.0')
  const isNotNull = refusesNull(api.defs)
  const change = (type: Type): Type =>
    to === '3.0' ? withoutDialect(lower(type)) : withNullApart(withoutDialect(raise(type)), isNotNull)
  const moved = { ...api, version: VERSIONS[to], spelling: keep(api.spelling, ['openapi', 'paths']) }
  return rewriteApi(moved, {
    type: crosses ? (type) => changeDeep(type, change) : undefined,
    part: (part) => changePart(part, from, to),
  })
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

function withLoss<T extends Type | Part>(node: T, what: string, fallback: string): T {
  return { ...node, keywords: { ...node.keywords, [LOSS]: fields({ what, fallback }) as Json } }
}

function raise(type: Type): Type {
  if (hasIgnoredConstraints(type)) {
    return withLoss(
      withoutConstraints(type),
      'constraints beside "$ref" that do not apply, as they did not in 3.0',
      'They are left out.',
    )
  }
  if (!type.nullable) return type
  if (type.keywords.enum && !type.keywords.enum.includes(null)) {
    return withLoss(type, '"nullable" on an enum without null', 'The enum gains no null, so null is still refused.')
  }
  const acceptsNull = isOpen(type) && !type.nested
  return acceptsNull && !(type.kind === 'obj' && (type.mix ?? type.adt)) ? { ...type, nullable: undefined } : type
}

/** As a further member of a `oneOf`, null would match twice where one of the others accepts it. */
function withNullApart(type: Type, isNotNull: Guarantee): Type {
  const isDoubled = type.nullable && choiceOf(type) === 'oneOf' && !choicesOf(type)!.every(isNotNull)
  return isDoubled ? { ...type, spelling: respell(type.spelling, 'null', 'anyOf') } : type
}

function lower(original: Type): Type {
  // The keyword means nothing after 3.0, and would begin to.
  const type = { ...original, keywords: withoutKeywords(original.keywords, 'nullable') }
  if (type.kind === 'union' && type.nullable) return withNullMember(type)
  if (type.kind === 'map' && type.key) {
    return type.key.kind === 'str' && isBare(type.key)
      ? { ...type, key: undefined }
      : withLoss(type, '"propertyNames"', 'It stays as "x-propertyNames".')
  }
  if (type.kind === 'const' && type.keywords.enum) {
    const isListed = type.keywords.enum.some((value) => equal(value, type.value))
    return isListed
      ? { ...type, keywords: withoutKeywords(type.keywords, 'enum') }
      : { ...simple('never'), keywords: annotationsOf(type) }
  }
  return type.keywords === original.keywords ? original : type
}

/** In 3.0, `nullable` counts only beside a `type`, so it goes to a member. */
function withNullMember(type: UnionType): Type {
  const index = type.members.findIndex((member) => statesType(member) && !member.nested && !member.keywords.enum)
  const members =
    index < 0 ? [...type.members, simple('null')] : type.members.with(index, { ...type.members[index]!, nullable: true })
  return { ...type, nullable: undefined, members }
}

function changePart(part: Part, from: Dialect | undefined, to: Dialect): Part {
  if (part.kind === 'media' && part.stream && from === '3.2')
    return withLoss(part, '"itemSchema"', 'The type of one item stands as "schema".')
  if (part.kind === 'response' && from === '3.2') return { ...part, spelling: keep(part.spelling, ['description']) }
  return part.kind === 'pathItem' && to !== '3.2' ? { ...part, spelling: keep(part.spelling, ['additionalOperations']) } : part
}
