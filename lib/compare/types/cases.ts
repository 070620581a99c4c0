import { fingerprint } from '../../json/equal.ts'
import { bothOf, SIDES } from '../sides.ts'
import { shown } from '../words.ts'
import { link, type Claim, type Opening } from './pair.ts'

/** Compares the children of a parent with a discriminator. */
export function compareCases(opening: Opening): void {
  const { types, differences } = opening
  const [before, after] = SIDES.map((side) => (types[side].kind === 'obj' ? types[side].cases : undefined))
  if (!before && !after) return
  if (!before || !after || before.var !== after.var) {
    // A variant has a part of its ancestor's table, and the ancestor tells of a change in that.
    if ((before ?? after)!.implied) return
    const message =
      before && after
        ? `The discriminator changed from ${shown(before.var)} to ${shown(after.var)}.`
        : `The discriminator is ${before ? 'gone' : 'new'}.`
    const claim: Claim = before && after ? { level: 'breaking', isCertain: true } : { level: 'risky' }
    differences.push({ kind: 'discriminator-changed', message, detail: message, claims: bothOf(() => claim) })
    return
  }
  const tables = { old: before, new: after }
  const byTag = bothOf((side) => new Map(tables[side].variants.map((variant) => [fingerprint(variant.tag), variant])))
  for (const [key, { tag }] of new Map([...byTag.old, ...byTag.new])) {
    const [old, next] = SIDES.map((side) => byTag[side].get(key)?.type ?? tables[side].fallback)
    if (old && next) {
      link(opening, { to: 'variant', tag }, { old, new: next })
    } else {
      const message = `The variant with the tag ${shown(tag)} is ${old ? 'gone' : 'new'}.`
      const claims = { [old ? 'old' : 'new']: { level: 'breaking', isCertain: true } }
      differences.push({ kind: old ? 'variant-removed' : 'variant-added', message, detail: key, claims })
    }
  }
  if (before.fallback && after.fallback)
    link(opening, { to: 'variant', tag: 'other' }, { old: before.fallback, new: after.fallback })
}
