// Compares the forms of one kind: those that came or went, their tags, and whether a value may now fit two of a `oneOf`.
import type { Type } from '../../ast/type.ts'
import { byText } from '../../collections/collections.ts'
import { fingerprint } from '../../json/equal.ts'
import { textOf } from '../../json/json.ts'
import { namesOf } from '../../samples/parts.ts'
import { arranged, bothOf, otherOf, SIDES, type Both, type Side } from '../sides.ts'
import { changeOf, listed, shown, verbOf } from '../words.ts'
import { renamingOf } from './annotations.ts'
import { tagsOf, type Form, type Kind } from './forms.ts'
import { variedForms } from './hints.ts'
import { match } from './matching.ts'
import { compareOverlaps } from './overlap.ts'
import { link, type Claim, type Opening, type Standard } from './pair.ts'

export function compareVariants(forms: Both<readonly Form[]>, kind: Kind, opening: Opening): void {
  const { scope, differences } = opening
  const matching = match(forms, scope)
  const hasChoice = forms.old.length > 1 || forms.new.length > 1
  const rivals = bothOf((side) => (hasChoice ? forms[side].map(({ type }) => type) : []))
  for (const pair of matching.pairs) {
    const label = hasChoice ? labelOf(pair.new) : ''
    // A tag leads to its own variant, whatever the others accept.
    const isTagged = SIDES.every((side) => tagsOf(pair[side], true).length > 0)
    link(
      opening,
      { to: 'form', label, rivals: isTagged ? { old: [], new: [] } : rivals },
      { old: pair.old.type, new: pair.new.type },
      kind,
    )
    if (pair.old.trail.length + pair.new.trail.length === 0) continue
    const renaming = renamingOf({ old: pair.old.name, new: pair.new.name }, scope.apis)
    if (renaming) differences.push(renaming)
    compareTags(pair, opening)
  }
  if (!hasChoice) return
  for (const side of SIDES) for (const form of matching.single[side]) reportSingle(form, side, rivals, opening)
  compareOverlaps(forms, matching, opening)
}

function labelOf(form: Form): string {
  const [tag] = tagsOf(form)
    .map(([, one]) => textOf(one))
    .toSorted(byText)
  const names = [...namesOf(form.type)].toSorted(byText).slice(0, 3)
  return form.name ?? tag ?? form.type.keywords.title ?? (names.length > 0 ? `with ${names.join(', ')}` : form.type.kind)
}

function reportSingle(form: Form, side: Side, rivals: Both<readonly Type[]>, opening: Opening): void {
  const { scope, medium, types } = opening
  const isTagged = tagsOf(form, true).length > 0
  // A client can take a new variant for one that it knows. A server that does so may not act as it did.
  const isCovered = (standard: Standard = 'harmless'): boolean =>
    rivals[otherOf(side)].some((rival) => {
      const pair = scope.pairOf(arranged(side, form.type, rival), medium, form.kind)
      return scope.isWithin(pair, side, standard === 'harmless' && side === 'new' ? 'sent' : standard)
    })
  const member = form.trail.at(-1)?.[1] ?? form.type
  opening.differences.push({
    kind: side === 'old' ? 'variant-removed' : 'variant-added',
    message: `The variant ${shown(labelOf(form))} is ${side === 'old' ? 'gone' : 'new'}.`,
    detail: labelOf(form),
    claims: {
      [side]: {
        level: 'breaking',
        isCertain: isTagged,
        hints: () => variedForms(form),
        isVoid: isTagged ? undefined : isCovered,
      },
    },
    at: arranged(side, member, types[otherOf(side)]),
    node: member,
  })
}

/** A tag that a discriminator takes from the name of a schema changes with that name, and no validator sees it. */
function compareTags(pair: Both<Form>, { differences }: Opening): void {
  if (SIDES.every((side) => tagsOf(pair[side], true).length === 0)) return
  const tags = bothOf((side) =>
    tagsOf(pair[side])
      .map(([name, tag]) => `${name}: ${shown(tag)}`)
      .toSorted(),
  )
  if (fingerprint(tags.old) === fingerprint(tags.new)) return
  const [before, after] = SIDES.map((side) => listed(tags[side], 'or') || undefined)
  const claimOf = (side: Side): Claim | undefined => {
    const theirs = tags[otherOf(side)]
    if (tags[side].length === 0) return { level: 'risky' }
    return theirs.length > 0 && tags[side].some((tag) => !theirs.includes(tag))
      ? { level: 'breaking', isCertain: true }
      : undefined
  }
  const message = `For the variant ${shown(labelOf(pair.new))}: ${changeOf('tag', before, after)}`
  differences.push({ kind: `tag-${verbOf(before, after)}`, message, detail: message, claims: bothOf(claimOf) })
}
