import { localName } from '../../../lib/ast/queries.ts'
import type { Case, Type, Var } from '../../../lib/ast/type.ts'
import { quote } from '../../../lib/diagnostics/catalogue.ts'
import type { Fault } from '../../../lib/diagnostics/finding.ts'
import { textOf, type Json } from '../../../lib/json/json.ts'
import type { Tables } from '../../../lib/resolve/cases.ts'
import type { TopLevels } from '../../../lib/resolve/top-levels.ts'
import { parentsOf } from '../../../lib/resolve/inheritance.ts'
import { mainChoice } from '../../../lib/resolve/choices.ts'
import { fixedValues } from '../../../lib/resolve/inferred-cases.ts'
import type { Top } from '../../../lib/resolve/top.ts'
import { isBareName } from '../walk.ts'
import { violation, type RuleCode } from './catalogue.ts'

export interface Model {
  readonly tops: TopLevels
  readonly tables: Tables
}

const DEEPEST_NESTING = 4

/** The rules on one discriminator. `name` is that of the def, if the type is one. */
export function checkDiscriminator(type: Type, name: string | undefined, model: Model): Fault[] {
  const { tops, tables } = model
  const top = tops.ofDef(name) ?? tops.of(type)
  const discriminator = tables.discriminatorOf(top)
  if (!discriminator) return []
  const property = discriminator.var
  const faults: Fault[] = []
  const report = (code: RuleCode, message: string, ...path: (string | number)[]): number =>
    faults.push({ diagnostic: violation(code, message), node: type, path })
  const choice = mainChoice(top, tops)
  const members = choice?.members
  const variants = tables.of(top, name)!.variants
  const sound = variants.filter(({ tag, type: variant }) => {
    const cause = whyUnmapped(variant, members, model)
    if (cause !== undefined)
      report('discriminator-unmapped', `The tag ${show(tag)} maps to ${cause}.`, 'discriminator', 'mapping', textOf(tag))
    return cause === undefined
  })
  members?.forEach((member, index) => {
    const own = tops.of(member)
    if (member.kind === 'ref' || own.kind === 'null' || tables.discriminatorOf(own)) return
    report('discriminator-inline', `This member is inline, so ${quote(property)} cannot name it.`, choice!.keyword, index)
  })

  const shared = top.vars?.get(property)
  const subjects = members ?? (shared?.optional === false ? [] : sound.length > 0 ? sound.map((variant) => variant.type) : [type])
  const states = [...new Set(subjects)].map((subject) => ({
    label: localName(subject) ?? name ?? 'an inline schema',
    state: stateIn(subject, property, shared, tops),
  }))
  const having = (state: State): string[] => [...new Set(states.filter((one) => one.state === state).map((one) => one.label))]
  if (having('missing').length > 0)
    report(
      'discriminator-missing',
      `${quote(property)} is no property of ${list(having('missing'))}.`,
      'discriminator',
      'propertyName',
    )
  if (having('optional').length > 0 && !discriminator.fallback)
    report(
      'discriminator-optional',
      `${quote(property)} is optional in ${list(having('optional'))}.`,
      'discriminator',
      'propertyName',
    )
  for (const message of enumMismatches(sound, top, members !== undefined && !discriminator.fallback, model))
    report('discriminator-enum', message, 'discriminator')
  return faults
}

function show(tag: Json): string {
  return quote(textOf(tag))
}

function list(names: readonly string[]): string {
  return names.slice(0, 4).join(', ') + (names.length > 4 ? ` and ${names.length - 4} more` : '')
}

function whyUnmapped(variant: Type, members: readonly Type[] | undefined, { tops }: Model): string | undefined {
  if (variant.kind !== 'ref' || variant.target.src !== undefined) return undefined
  const { name, uri } = variant.target
  if (name === undefined ? uri.startsWith('#') || isBareName(uri) : !tops.defs.has(name))
    return `${quote(name ?? uri)}, which does not exist`
  if (name === undefined || !members || tops.inheritance.isAmong(name, members)) return undefined
  const isBelow = (choice: readonly Type[], depth: number): boolean =>
    choice.some((member) => {
      const inner = depth < DEEPEST_NESTING ? membersOf(tops.behind(member), tops) : undefined
      const isOutOfSight = member.kind === 'ref' && localName(member) === undefined
      return (
        isOutOfSight ||
        parentsOf(member).some((own) => own === name || tops.inheritance.ancestors(own).has(name)) ||
        (inner !== undefined && (tops.inheritance.isAmong(name, inner) || isBelow(inner, depth + 1)))
      )
    })
  return isBelow(members, 0) ? undefined : `${quote(name)}, which is not among the members`
}

function membersOf(top: Top, tops: TopLevels): readonly Type[] | undefined {
  return (mainChoice(top, tops) ?? top.choices[0])?.members
}

type State = 'required' | 'optional' | 'missing'

/** A union has the property as its weakest member has it. What cannot be seen counts as sound. */
function stateIn(variant: Type, property: string, shared: Var | undefined, tops: TopLevels, depth = 0): State {
  const top = tops.remarks.quietly(() => tops.of(variant))
  const own = top.vars?.get(property)
  const isRequired = own?.optional === false || shared?.optional === false || top.keywords.required?.includes(property)
  if (
    isRequired ||
    top.kind === 'null' ||
    top.kind === 'never' ||
    top.apart.some(({ kind }) => kind === 'ref') ||
    depth > DEEPEST_NESTING
  )
    return 'required'
  const inner = membersOf(top, tops)?.map((member) => stateIn(member, property, own ?? shared, tops, depth + 1))
  if (inner?.length) return inner.includes('missing') ? 'missing' : inner.includes('optional') ? 'optional' : 'required'
  return own || shared ? 'optional' : 'missing'
}

function enumMismatches(variants: readonly Case[], top: Top, isClosed: boolean, { tops, tables }: Model): string[] {
  const { var: property, mapping } = tables.discriminatorOf(top)!
  const shared = top.vars?.get(property)
  const allowed = shared && tops.remarks.quietly(() => tops.behind(shared.type)).values
  const has = (values: readonly Json[], tag: Json): boolean => values.some((value) => show(value) === show(tag))
  const refused = variants.filter(({ tag, type }) => {
    const name = localName(type)
    // A def between a parent and its variants, or one that only borrows the parent's vars, is never sent.
    const isImplied =
      !mainChoice(top, tops) && name !== undefined && tag === name && (tops.inheritance.hasChildren(name) || !mapping.has(name))
    return !isImplied && [allowed, fixedValues(type, property, tops)].some((values) => values && !has(values, tag))
  })
  const unused = isClosed
    ? (allowed?.filter(
        (value) =>
          !has(
            variants.map(({ tag }) => tag),
            value,
          ),
      ) ?? [])
    : []
  return [
    ...(refused.length > 0
      ? [`The enum of ${quote(property)} does not allow the tag ${list(refused.map(({ tag }) => show(tag)))}.`]
      : []),
    ...(unused.length > 0
      ? [`The enum of ${quote(property)} allows ${list(unused.map(show))}, which no variant has as its tag.`]
      : []),
  ]
}
