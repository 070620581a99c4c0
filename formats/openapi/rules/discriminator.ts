import { localName } from '../../../lib/ast/queries.ts'
import type { Case, Type, Var } from '../../../lib/ast/type.ts'
import { quote } from '../../../lib/diagnostics/catalogue.ts'
import type { Fault } from '../../../lib/diagnostics/finding.ts'
import { textOf, type Json } from '../../../lib/json/json.ts'
import { choiceIn, discriminatorOf, type Tables } from '../../../lib/resolve/cases.ts'
import type { TopLevels } from '../../../lib/resolve/top-levels.ts'
import { parentsOf } from '../../../lib/resolve/inheritance.ts'
import { valuesOf } from '../../../lib/resolve/values.ts'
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
  const discriminator = discriminatorOf(top)
  if (!discriminator) return []
  const property = discriminator.var
  const faults: Fault[] = []
  const report = (code: RuleCode, message: string, ...path: (string | number)[]): number =>
    faults.push({ diagnostic: violation(code, message), node: type, path })
  const members = choiceIn(top)
  const variants = tables.of(top, name)!.variants
  const sound = variants.filter(({ tag, type: variant }) => {
    const cause = whyUnmapped(variant, members, model)
    if (cause !== undefined)
      report('discriminator-unmapped', `The tag ${show(tag)} maps to ${cause}.`, 'discriminator', 'mapping', textOf(tag))
    return cause === undefined
  })
  members?.forEach((member, index) => {
    const own = tops.of(member)
    if (member.kind === 'ref' || own.kind === 'null' || discriminatorOf(own)) return
    report(
      'discriminator-inline',
      `This member is inline, so ${quote(property)} cannot name it.`,
      top.nested!.oneOf ? 'oneOf' : 'anyOf',
      index,
    )
  })

  const shared = varOf(top, property)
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
      const inner = depth < DEEPEST_NESTING ? choiceIn(tops.of(member)) : undefined
      const isOutOfSight = member.kind === 'ref' && localName(member) === undefined
      return (
        isOutOfSight ||
        parentsOf(member).some((own) => own === name || tops.inheritance.ancestors(own).has(name)) ||
        (inner !== undefined && (tops.inheritance.isAmong(name, inner) || isBelow(inner, depth + 1)))
      )
    })
  return isBelow(members, 0) ? undefined : `${quote(name)}, which is not among the members`
}

function varOf(top: Type, property: string): Var | undefined {
  return top.kind === 'obj' ? top.vars?.get(property) : undefined
}

type State = 'required' | 'optional' | 'missing'

/** A union has the property as its weakest member has it. What cannot be seen counts as sound. */
function stateIn(variant: Type, property: string, shared: Var | undefined, tops: TopLevels, depth = 0): State {
  const top = tops.quietly(() => tops.of(variant))
  const own = varOf(top, property)
  const isRequired = own?.optional === false || shared?.optional === false || top.keywords.required?.includes(property)
  if (isRequired || top.kind === 'null' || top.kind === 'never' || top.nested?.allOf || depth > DEEPEST_NESTING) return 'required'
  const inner = choiceIn(top)?.map((member) => stateIn(member, property, own ?? shared, tops, depth + 1))
  if (inner?.length) return inner.includes('missing') ? 'missing' : inner.includes('optional') ? 'optional' : 'required'
  return own || shared ? 'optional' : 'missing'
}

function enumMismatches(variants: readonly Case[], top: Type, isClosed: boolean, { tops, tables }: Model): string[] {
  const { var: property, mapping } = discriminatorOf(top)!
  const shared = varOf(top, property)
  const allowed = shared && valuesOf(tops.quietly(() => tops.of(shared.type)))
  const has = (values: readonly Json[], tag: Json): boolean => values.some((value) => show(value) === show(tag))
  const refused = variants.filter(({ tag, type }) => {
    const name = localName(type)
    // A def between a parent and its variants, or one that only borrows the parent's vars, is never sent.
    const isImplied =
      !choiceIn(top) && name !== undefined && tag === name && (tops.inheritance.hasChildren(name) || !mapping.has(name))
    return !isImplied && [allowed, tables.fixedValues(type, property)].some((values) => values && !has(values, tag))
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
