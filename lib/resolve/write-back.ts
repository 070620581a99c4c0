// A resolved model says some things in a way that no writer knows. This gives the ordinary model with the same meaning.
import { dialectOf, type Api, type Dialect } from '../ast/api.ts'
import { withoutKeywords } from '../ast/keywords.ts'
import { annotationsOf, constraintsOf, isBare, refTo, simple } from '../ast/queries.ts'
import { rewriteApi } from '../ast/rewrite-api.ts'
import { changeParts } from '../ast/rewrite-type.ts'
import type { Cases, Nested, Type, UnionType } from '../ast/type.ts'
import { statesType } from '../ast/usual-spelling.ts'
import { fields, isNumeric, textOf, type JsonMap } from '../json/json.ts'
import { fragmentTo } from '../json/pointer.ts'
import { passesUnflagged, type Verdict } from './nulls.ts'

/** Any other model is given back as it is. */
export function asWritable(api: Api): Api {
  if (!api.resolved) return api
  const writer = new WriteBack(api)
  const plain = { ...api, resolved: undefined, securitySchemes: undefined }
  return rewriteApi(plain, { type: writer.type, part: (part) => ({ ...part, source: undefined }) })
}

/** Every reference is a name by now. A base would change where those lead, and a merged copy would repeat an anchor. */
const IDENTIFIERS = ['$id', '$anchor', '$dynamicAnchor', '$schema']
const ADDED = { source: undefined, origin: undefined, parents: undefined, tuple: undefined, mapOf: undefined, cases: undefined }
const MOST_HOPS = 200

class WriteBack {
  private readonly api: Api
  private readonly dialect: Dialect
  private readonly written = new Map<Type, Type>()
  private readonly verdicts = new Map<string, Verdict>()
  private hops = 0

  constructor(api: Api) {
    this.api = api
    this.dialect = dialectOf(api.version) ?? '3.1'
  }

  readonly type = (resolved: Type): Type => {
    if (!this.written.has(resolved)) this.written.set(resolved, this.withNull(this.structure(resolved), resolved))
    return this.written.get(resolved)!
  }

  private structure(resolved: Type): Type {
    // The base has all that the target has.
    if (resolved.kind === 'ref' && resolved.base)
      return this.structure(
        withAllOf({ ...resolved.base, keywords: { ...resolved.base.keywords, ...resolved.keywords } }, resolved.nested?.allOf),
      )
    const cases = resolved.kind === 'obj' || resolved.kind === 'union' ? resolved.cases : undefined
    const own = withoutKeywords(resolved.keywords, ...IDENTIFIERS)
    const keywords = {
      ...(this.dialect === '3.0' ? withBoundFlags(own) : own),
      ...(cases && !cases.implied && { discriminator: discriminatorFor(cases) }),
    }
    const type = changeParts(
      { ...(resolved.kind === 'union' ? withNamedMembers(resolved) : resolved), ...ADDED, nullable: undefined, keywords },
      this.type,
    )
    if (type.kind !== 'enum') return type
    if (type.values.length === 0) return { ...simple('never'), keywords: annotationsOf(type) }
    return type.valueKind === 'dec' ? { ...type, spelling: { enumType: 'number' } } : type
  }

  /** `nullable` lets null pass whatever else a resolved type says. In OpenAPI it does so only beside a plain `type`. */
  private withNull(type: Type, resolved: Type): Type {
    if (!resolved.nullable || passesUnflagged(type, this.acceptsNull) === true) return type
    const isPlain = !SAME_VALUE.some((key) => type.nested?.[key]) && !type.keywords.enum
    if (isPlain && (statesType(type) || type.kind === 'enum')) return { ...type, nullable: true }
    if (
      isPlain &&
      type.kind === 'union' &&
      (type.any || !type.members.some((member) => member.nullable || passesUnflagged(member, this.acceptsNull) !== false))
    )
      return { ...type, members: [...type.members, simple('null')] }
    return {
      kind: 'union',
      any: true,
      members: [{ ...type, keywords: constraintsOf(type) }, simple('null')],
      keywords: annotationsOf(type),
    }
  }

  private readonly acceptsNull = (name: string | undefined): Verdict => {
    const type = name === undefined ? undefined : this.api.defs?.get(name)?.type
    if (type && !this.verdicts.has(name!) && this.hops < MOST_HOPS) {
      // A circle finds this answer, and ends there.
      this.verdicts.set(name!, undefined)
      this.hops++
      this.verdicts.set(name!, type.nullable || passesUnflagged(type, this.acceptsNull))
      this.hops--
    }
    return this.verdicts.get(name ?? '')
  }
}

const SAME_VALUE: readonly (keyof Nested)[] = ['allOf', 'oneOf', 'anyOf', 'not', 'if']

function withAllOf(type: Type, more: readonly Type[] | undefined): Type {
  return more?.length ? { ...type, nested: { ...type.nested, allOf: [...(type.nested?.allOf ?? []), ...more] } } : type
}

/** A discriminator names members by reference, so what was merged into them stands beside the choice again. */
function withNamedMembers(union: UnionType): Type {
  if (!union.shared || union.cases?.implied) return { ...union, shared: undefined }
  const named = (member: Type): Type => (member.kind === 'ref' && member.base ? { ...refTo(''), target: member.target } : member)
  const { shared, members, ...rest } = union
  return withAllOf({ ...rest, members: members.map(named) }, shared.kind === 'any' && isBare(shared) ? [] : [shared])
}

function discriminatorFor({ var: propertyName, variants, fallback }: Cases): JsonMap {
  const placeOf = (type: Type): string | undefined =>
    type.kind === 'ref'
      ? (type.target.uri ?? (type.target.src ?? '') + fragmentTo(['components', 'schemas', type.target.name]))
      : undefined
  const mapping = new Map(
    variants.flatMap(({ tag, type }) => (type.kind === 'ref' ? [[textOf(tag), placeOf(type)!] as const] : [])),
  )
  return fields({ propertyName, mapping: mapping.size > 0 ? mapping : undefined, defaultMapping: fallback && placeOf(fallback) })
}

function withBoundFlags(keywords: Type['keywords']): Type['keywords'] {
  const { exclusiveMinimum: minimum, exclusiveMaximum: maximum } = keywords
  return {
    ...keywords,
    ...(isNumeric(minimum) && { minimum, exclusiveMinimum: true }),
    ...(isNumeric(maximum) && { maximum, exclusiveMaximum: true }),
  }
}
