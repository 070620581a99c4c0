// Pairs the forms of one kind on the two sides. A wrong pair costs a clear message, and never hides a break.
import { groupBy } from '../../collections/collections.ts'
import { fingerprint } from '../../json/equal.ts'
import { namesOf } from '../../samples/parts.ts'
import { bothOf, type Both, type Side } from '../sides.ts'
import { tagsOf, type Form } from './forms.ts'
import type { Scope } from './pair.ts'

/** Beyond this, forms are not compared each with each. */
const MOST_COMPARISONS = 40_000

export interface Matching {
  readonly pairs: readonly Both<Form>[]
  readonly single: Both<readonly Form[]>
}

export function match(forms: Both<readonly Form[]>, { likeness }: Scope): Matching {
  if (forms.old.length === 1 && forms.new.length === 1)
    return { pairs: [bothOf((side) => forms[side][0]!)], single: { old: [], new: [] } }
  const pairs: Both<Form>[] = []
  const left = bothOf((side) => new Set(forms[side]))
  const take = (pair: Both<Form>): void => {
    if (!left.old.has(pair.old) || !left.new.has(pair.new)) return
    left.old.delete(pair.old)
    left.new.delete(pair.new)
    pairs.push(pair)
  }
  for (const keyOf of keysOf(likeness)) {
    if (left.old.size === 0 || left.new.size === 0) break
    const groups = bothOf((side) => groupBy(left[side], (form) => keyOf(form, side)))
    for (const [key, olds] of groups.old)
      for (const [index, form] of (key === undefined ? [] : (groups.new.get(key) ?? [])).entries())
        if (olds[index]) take({ old: olds[index], new: form })
  }
  if (left.old.size * left.new.size <= MOST_COMPARISONS) similarPairs(left).forEach(take)
  return { pairs, single: bothOf((side) => [...left[side]]) }
}

/** What two forms may have in common, the surest first. A variant that is a union gives all its forms one tag. */
function keysOf(likeness: Scope['likeness']): ((form: Form, side: Side) => unknown)[] {
  const tagOf = (form: Form): string =>
    tagsOf(form)
      .map((tag) => fingerprint(tag))
      .toSorted()
      .join()
  const looksOf = (form: Form, side: Side): string => `${tagOf(form)} ${form.trail.length} ${likeness[side].of(form.type)}`
  return [
    (form, side) => `${form.name} ${looksOf(form, side)}`,
    looksOf,
    (form) => (tagOf(form) && form.name ? `${form.name} ${tagOf(form)}` : undefined),
    (form) => tagOf(form) || undefined,
    (form, side) => `${form.name} ${likeness[side].of(form.type)}`,
    (form, side) => likeness[side].of(form.type),
    ({ name }) => name,
    ({ type }) => type.keywords.title,
  ]
}

/** The most similar first. Objects must have half of their properties in common, and no tags that tell them apart. */
function similarPairs(left: Both<ReadonlySet<Form>>): Both<Form>[] {
  const scored = [...left.old].flatMap((old) =>
    [...left.new].map((form) => ({ old, new: form, score: similarity(old, form) })).filter(({ score }) => score >= 0.5),
  )
  return scored.toSorted((a, b) => b.score - a.score)
}

function similarity(a: Form, b: Form): number {
  const [before, after] = [new Set(namesOf(a.type)), new Set(namesOf(b.type))]
  const all = new Set([...before, ...after]).size
  const common = all === 0 ? 1 : (before.size + after.size - all) / all
  return common < 1 && tagsOf(a).length > 0 && tagsOf(b).length > 0 ? 0 : common
}
