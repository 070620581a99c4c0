import { localName } from '../../../lib/ast/queries.ts'
import { changeParts } from '../../../lib/ast/rewrite-type.ts'
import type { Type } from '../../../lib/ast/type.ts'
import { quote } from '../../../lib/diagnostics/catalogue.ts'
import type { Fault } from '../../../lib/diagnostics/finding.ts'
import type { Parts } from '../../../lib/resolve/parts.ts'
import type { Top } from '../../../lib/resolve/top.ts'
import type { TopLevels } from '../../../lib/resolve/top-levels.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { violation } from './catalogue.ts'

/** The types inside a type that are about the same value as it is. */
function sameValueParts(type: Type): Type[] {
  const { allOf = [], oneOf = [], anyOf = [], not, if: condition, then, else: otherwise, dependentSchemas } = type.nested ?? {}
  const own = type.kind === 'union' ? type.members : type.kind === 'ref' && type.base ? [type.base] : []
  return [
    ...own,
    ...allOf,
    ...oneOf,
    ...anyOf,
    ...[not, condition, then, otherwise].filter((part) => part !== undefined),
    ...(dependentSchemas?.values() ?? []),
  ]
}

/** The top levels that say something of one value. Few schemas need theirs, so it is worked out on demand. */
type Context = () => readonly Top[]

/**
 * Finds required names that nothing declares: not the object, nor what it is merged with, nor one of its alternatives, nor a
 * def that extends it, nor what any of those around it says of the same property or item. An object with no declared property
 * at all, or with a type for further ones, is free-form.
 */
export function checkRequired(root: Type, def: string | undefined, tops: TopLevels, faults: Fault[]): void {
  const topOf = (type: Type): Top => tops.remarks.quietly(() => tops.of(type))
  const visit = (type: Type, around: Context): Type => {
    let known: readonly Top[] | undefined
    const context: Context = () => (known ??= withAlternatives([topOf(type), ...around()], tops))
    if (type.keywords.required?.length) faults.push(...undeclared(type, context()))
    const same = type.nested || type.kind === 'union' || type.kind === 'ref' ? sameValueParts(type) : undefined
    return changeParts(type, (part) =>
      visit(
        part,
        same?.includes(part) ? context : () => refinedBy(part, tops.partsOf(type), context()).filter(isPossible).map(topOf),
      ),
    )
  }
  visit(root, () => (def === undefined ? [] : [...tops.inheritance.descendants(def)].flatMap((name) => tops.ofDef(name) ?? [])))
}

/** What the `context` of a value says of the property or item that its own schema describes with `part`. */
function refinedBy(part: Type, { own, inner }: Parts, context: readonly Top[]): Type[] {
  const name = [...(inner?.vars ?? own.vars ?? [])].find(([, { type }]) => type === part)?.[0]
  const pattern = [...(own.nested.patternProperties ?? [])].find(([, type]) => type === part)?.[0]
  const index = own.nested.prefixItems?.indexOf(part) ?? -1
  const { items, contains, additionalProperties } = { ...own.nested, ...inner?.nested }
  return context.flatMap(({ vars, nested }) => {
    if (name !== undefined)
      return vars?.get(name)?.type ?? [nested.additionalProperties ?? [], ...(nested.patternProperties?.values() ?? [])].flat()
    if (pattern !== undefined) return nested.patternProperties?.get(pattern) ?? nested.additionalProperties ?? []
    if (index >= 0) return nested.prefixItems?.[index] ?? nested.items ?? []
    if (part === items || part === contains) return [nested.items ?? [], nested.prefixItems ?? []].flat()
    return part === additionalProperties ? (nested.additionalProperties ?? []) : []
  })
}

/** A closed object allows no further property, which says nothing of what one would hold. */
function isPossible({ kind }: Type): boolean {
  return kind !== 'never'
}

function withAlternatives(context: readonly Top[], tops: TopLevels): Top[] {
  const all = new Set(context)
  for (const top of all) {
    const conditional = [top.nested.then, top.nested.else, ...(top.nested.dependentSchemas?.values() ?? [])]
    for (const member of [...top.choices.flatMap(({ members }) => members), ...conditional])
      if (member) all.add(tops.ofDef(localName(member)) ?? tops.remarks.quietly(() => tops.of(member)))
  }
  return [...all]
}

function undeclared(type: Type, all: readonly Top[]): Fault[] {
  const declared = new Set(all.flatMap((top) => [...(top.vars?.keys() ?? [])]))
  if (declared.size === 0 || all.some(isFreeForm)) return []
  return type.keywords
    .required!.filter((name) => !declared.has(name))
    .map((name) => {
      const near = nearest(name, declared)
      const message = `${quote(name)} is required, but no property has that name.${near === undefined ? '' : ` Did you mean ${quote(near)}?`}`
      return { diagnostic: violation('required-undeclared', message), node: type, path: ['required'] }
    })
}

/** Also an object that extends something out of sight, or has malformed properties. */
function isFreeForm({ kind, isMap, vars, nested, apart, extra }: Top): boolean {
  const rest = nested.additionalProperties
  return (
    (isMap === true && !vars) ||
    kind === 'never' ||
    apart.length > 0 ||
    Boolean(nested.patternProperties ?? extra?.has('properties')) ||
    (rest !== undefined && rest.kind !== 'never' && rest.kind !== 'any')
  )
}
