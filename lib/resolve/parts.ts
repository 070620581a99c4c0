// Takes a node of the AST apart into what its schema says to a validator. The AST folds several schemas into one node, and
// keywords such as `additionalProperties` look only at the schema that they stand in, so this follows the OpenAPI writer.
import type { Dialect } from '../ast/api.ts'
import { NO_KEYWORDS, pickKeywords, withoutKeywords } from '../ast/keywords.ts'
import { choiceOf, hasIgnoredConstraints, isTypeList, membersOf, simple, withoutConstraints } from '../ast/queries.ts'
import type { ConstType, Nested, ObjType, RefType, Type, UnionType } from '../ast/type.ts'
import { objectTypeOf } from '../ast/usual-spelling.ts'
import { isEmpty, mapValues } from '../collections/collections.ts'
import { nullForm, wrapsType, type NullForm } from '../spelling/null-form.ts'
import { discriminatorOf } from './discriminator.ts'
import { normalizeBounds } from './keywords.ts'
import { withListedValues } from './listed.ts'
import { emptyTop, NO_NESTED, NONE, type Choice, type Top } from './top.ts'

export interface Parts {
  /** What the schema says itself. */
  readonly own: Top
  /** The types that a value must match as well. A reference among them is bare. */
  readonly conjuncts: readonly Type[]
  /** The inline member of an object's `allOf`. */
  readonly inner?: Top
  /** Null joins the whole by a union, or is meant to by a keyword that may have no effect. */
  readonly nullBy?: 'anyOf' | 'oneOf' | 'nullable' | 'x-nullable'
  /** What became of listed values that do not have the stated type. */
  readonly slip?: string
}

const NULL = simple('null')

export function partsOf(written: Type, dialect: Dialect): Parts {
  const type = dialect === '3.0' && hasIgnoredConstraints(written) ? withoutConstraints(written) : written
  const form = type.nullable && type.kind !== 'null' ? nullForm(type, dialect) : undefined
  const wraps = form !== undefined && wrapsType(form, type)
  const parts = structureOf(type, wraps ? undefined : form, dialect, written)
  const { top: own, slip, listsNull } = withListedValues(parts.own)
  const intent = type.keywords['x-nullable'] === true ? 'x-nullable' : form === 'nullable' && listsNull ? form : undefined
  return { own, conjuncts: parts.conjuncts, inner: parts.inner, slip, nullBy: wraps ? form : intent }
}

/** `form` is how null joins this schema itself. */
function structureOf(type: Type, form: NullForm | undefined, dialect: Dialect, from: Type): Parts {
  if (type.kind === 'ref' || type.kind === 'const') return withBase(type, form, dialect, from)
  const parts = keywordParts(type, from)
  const own: Top = form === 'list' || form === 'nullable' ? { ...parts.own, nullable: true } : parts.own
  const withOwn = (changes: Partial<Top>): Parts => ({ own: { ...own, ...changes }, conjuncts: parts.conjuncts })
  switch (type.kind) {
    case 'enum':
      return withOwn({
        kind: type.spelling?.enumType === 'number' ? 'dec' : 'any',
        values: form && !type.values.includes(null) ? [...type.values, null] : type.values,
      })
    case 'seq':
      return withOwn({ kind: type.untyped ? 'any' : 'seq', nested: withNested(own.nested, { items: type.item }) })
    case 'map':
      return withOwn({
        kind: 'obj',
        isMap: true,
        nested: withNested(own.nested, { additionalProperties: type.value, propertyNames: type.key }),
      })
    case 'union':
      return { ...parts, own: unionTop(type, own, form) }
    case 'obj':
      return objectParts(type, { ...parts, own }, form, dialect)
    default:
      return withOwn({ kind: type.kind === 'param' ? 'any' : type.kind })
  }
}

function withNested(nested: Nested, more: Nested): Nested {
  return { ...nested, ...pickKeywords(more, () => true) }
}

const SAID_OTHERWISE = ['nullable', 'x-nullable', 'discriminator']

/** What a type of any kind says with keywords. Those that lack their partner mean nothing, and must not gain one in a merge. */
function keywordParts(type: Type, from: Type): Parts {
  const { allOf = NONE, oneOf, anyOf, properties, ...rest } = type.nested ?? NO_NESTED
  const idle = rest.contains ? SAID_OTHERWISE : [...SAID_OTHERWISE, 'minContains', 'maxContains']
  const choices: Choice[] = []
  if (oneOf) choices.push({ keyword: 'oneOf', members: oneOf })
  if (anyOf) choices.push({ keyword: 'anyOf', members: anyOf })
  const own: Top = {
    kind: 'any',
    keywords: normalizeBounds(withoutKeywords(type.keywords, ...idle)),
    nested: rest.if ? rest : withoutKeywords(rest, 'then', 'else'),
    vars: properties && mapValues(properties, (member) => ({ type: member, optional: true })),
    choices,
    discriminator: discriminatorOf(type),
    apart: NONE,
    extra: type.extra,
    from,
  }
  return { own, conjuncts: allOf }
}

/** The `type` beside a reference or a const is in the same schema as the keywords there. */
function withBase(type: RefType | ConstType, form: NullForm | undefined, dialect: Dialect, from: Type): Parts {
  const { base } = type
  const overlaps = (a: object | undefined, b: object | undefined): boolean => Object.keys(a ?? {}).some((key) => b && key in b)
  const joins = base && base.kind !== 'ref' && !overlaps(base.keywords, type.keywords) && !overlaps(base.nested, type.nested)
  const start = joins ? base : simple('any')
  const joined = {
    ...start,
    keywords: { ...start.keywords, ...type.keywords },
    nested: withNested(start.nested ?? {}, type.nested ?? {}),
    extra: type.extra,
  }
  const baseForm = start.nullable ? nullForm(start, dialect) : form
  const parts = structureOf(joined, baseForm, dialect, from)
  const conjuncts = [...(base && !joins ? [base] : []), ...parts.conjuncts]
  if (type.kind === 'ref')
    return { ...parts, conjuncts: [{ kind: 'ref', target: type.target, keywords: NO_KEYWORDS }, ...conjuncts] }
  // In 3.0 a const is an enum of one, which null can join.
  const values = form && type.spelling?.const !== 'const' ? [type.value, null] : [type.value]
  const keywords = parts.own.values ? { ...parts.own.keywords, enum: parts.own.values } : parts.own.keywords
  return { ...parts, conjuncts, own: { ...parts.own, keywords, values, isConst: true } }
}

function unionTop(type: UnionType, own: Top, form: NullForm | undefined): Top {
  const keyword = type.any ? 'anyOf' : 'oneOf'
  if (!isTypeList(type)) {
    const members = form === keyword ? [...type.members, NULL] : type.members
    return { ...own, choices: [{ keyword, members }, ...own.choices] }
  }
  // The members hold `items` and `additionalProperties`, which depend on these two.
  const { prefixItems, patternProperties } = own.nested
  const complete = (member: Type): Type => {
    const partner =
      member.kind === 'seq' ? { prefixItems } : member.kind === 'obj' || member.kind === 'map' ? { patternProperties } : {}
    const nested = withNested(member.nested ?? {}, partner)
    return isEmpty(nested) ? member : { ...member, nested }
  }
  const members = [...type.members.map(complete), ...(form ? [NULL] : [])]
  return {
    ...own,
    nested: withoutKeywords(own.nested, 'prefixItems', 'patternProperties'),
    choices: [...own.choices, { keyword, members }],
  }
}

function objectParts(type: ObjType, { own: rest, conjuncts }: Parts, form: NullForm | undefined, dialect: Dialect): Parts {
  const where = objectTypeOf(type, dialect)
  const keyword = choiceOf(type)
  const members = keyword && [
    ...membersOf(type.adt!).map((member) => member.type),
    ...(form && form !== 'nullable' ? [NULL] : []),
  ]
  const choices = members ? [{ keyword, members }, ...rest.choices] : rest.choices
  const vars = type.vars ?? rest.vars
  const all = { conjuncts: [...(type.mix ?? []), ...conjuncts] }
  if (!type.mix || type.spelling?.own === 'beside')
    return { ...all, own: { ...rest, kind: where === 'omitted' ? 'any' : 'obj', vars, choices } }
  const inner: Top = {
    ...emptyTop(rest.from),
    kind: where === 'inner' || where === 'both' ? 'obj' : 'any',
    vars,
    keywords: pickKeywords(rest.keywords, (key) => key === 'required'),
    nested: pickKeywords(rest.nested, (key) => key === 'additionalProperties'),
  }
  const own: Top = {
    ...rest,
    kind: where === 'outer' || where === 'both' ? 'obj' : 'any',
    vars: undefined,
    keywords: withoutKeywords(rest.keywords, 'required'),
    nested: withoutKeywords(rest.nested, 'additionalProperties'),
    choices,
  }
  return { ...all, own, inner }
}
