import { isAnnotation, pickKeywords, withoutKeywords } from '../ast/keywords.ts'
import type { Cases, Type, Var } from '../ast/type.ts'
import { changeParts } from '../ast/rewrite-type.ts'
import { isEmpty } from '../collections/collections.ts'
import { equal } from '../json/equal.ts'
import { asReference, takesOnlyObjects } from './as-reference.ts'
import type { Verdict } from './nulls.ts'
import type { TopLevels } from './top-levels.ts'
import { hasConditions, isAboutValues, onlyAnnotates, takesNull, UNEVALUATED, type Choice, type Top } from './top.ts'

interface Resolving {
  readonly tops: TopLevels
  readonly resolve: (type: Type) => Type
}

/** These stay on the union. An `unevaluated…` keyword looks at all members that match, and would see only one if passed down. */
const NOT_PASSED_DOWN = [...UNEVALUATED, '$defs', 'definitions']

const staysOnUnion = (key: string): boolean => isAnnotation(key) || (key.startsWith('$') && key !== '$dynamicRef')

/** What stands beside a choice is passed down into each member. `acceptsNull` is the verdict on the whole. */
export function resolveUnion(top: Top, choice: Choice, cases: Cases | undefined, acceptsNull: Verdict, cx: Resolving): Type {
  const shared = besideChoice(top, choice)
  const sharedType = cx.tops.typeFor(shared)
  const passDown = (member: Type): Type =>
    isImplied(shared, member, cx.tops) ? cx.resolve(member) : cx.tops.remarks.quietly(() => withShared(member, sharedType, cx))
  const members = choice.members
    .map(passDown)
    .filter(({ kind }) => kind !== 'null' && kind !== 'never')
    .map((member) =>
      acceptsNull === false && member.nullable && member.kind !== 'ref' ? { ...member, nullable: undefined } : member,
    )
  const keywords = pickKeywords(top.keywords, staysOnUnion)
  const own = pickKeywords(top.nested, (key) => NOT_PASSED_DOWN.includes(key))
  const { nested } = changeParts({ kind: 'any', keywords, nested: isEmpty(own) ? undefined : own }, cx.resolve)
  const [only] = members
  if (!only) return { kind: 'never', keywords }
  if (members.length === 1 && !cases && !nested) {
    const whole = (only.kind === 'ref' && only.base) || only
    return { ...whole, keywords: { ...whole.keywords, ...only.keywords, ...keywords } }
  }
  const hasBase = members.some((member) => member.kind === 'ref' && member.base)
  return {
    kind: 'union',
    members,
    any: choice.keyword === 'anyOf' || undefined,
    cases: cases && mapCases(cases, passDown),
    shared: hasBase && cases ? cx.resolve(sharedType) : undefined,
    keywords,
    nested,
    extra: top.extra,
  }
}

function besideChoice(top: Top, choice: Choice): Top {
  return {
    ...top,
    keywords: pickKeywords(top.keywords, (key) => !staysOnUnion(key) || (top.values !== undefined && isAboutValues(key))),
    nested: withoutKeywords(top.nested, ...NOT_PASSED_DOWN),
    choices: top.choices.filter((other) => other !== choice),
    decided: [...(top.decided ?? []), choice],
    discriminator: undefined,
    parents: undefined,
    extra: undefined,
  }
}

/** Whether a member says all that stands beside its choice already, as a variant does that extends its parent. */
function isImplied(shared: Top, member: Type, tops: TopLevels): boolean {
  if (onlyAnnotates(shared)) return true
  if (hasConditions(shared) || (shared.kind !== 'obj' && shared.kind !== 'any')) return false
  const top = tops.behind(member)
  if (shared.kind === 'obj' && (!takesOnlyObjects(top, tops) || (top.nullable && !takesNull(shared)))) return false
  const inherits = ([name, own]: [string, Var]): boolean => {
    const found = top.vars?.get(name)
    return found !== undefined && (own.optional || !found.optional) && tops.conjunctions.both(found.type, own.type) === found.type
  }
  return [...(shared.vars ?? [])].every(inherits)
}

/** A named member keeps its name, and has under `base` all that it is in this place. */
function withShared(member: Type, shared: Type, { tops, resolve }: Resolving): Type {
  const ref = asReference(member, tops)
  const merged = resolve(tops.conjunctions.both(shared, member))
  const isSame = merged.kind === 'ref' && equal(merged.target, ref?.target)
  if (!ref || isSame || merged.kind === 'never' || merged.kind === 'null') return merged
  return {
    kind: 'ref',
    target: ref.target,
    base: merged,
    nullable: merged.nullable,
    keywords: ref.keywords,
    source: merged.source,
  }
}

export function mapCases(cases: Cases, resolve: (type: Type) => Type): Cases {
  const variants = cases.variants.map(({ tag, type }) => ({ tag, type: resolve(type) }))
  return {
    ...cases,
    variants: variants.filter(({ type }) => type.kind !== 'never'),
    fallback: cases.fallback && resolve(cases.fallback),
  }
}
