import { localName } from '../../../lib/ast/queries.ts'
import { changeParts } from '../../../lib/ast/rewrite-type.ts'
import type { Type } from '../../../lib/ast/type.ts'
import { quote } from '../../../lib/diagnostics/catalogue.ts'
import type { Fault } from '../../../lib/diagnostics/finding.ts'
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

/**
 * Finds required names that nothing declares: not the object, nor what it is merged with, nor one of its alternatives, nor a
 * def that extends it. An object with no declared property at all, or with a type for further ones, is free-form.
 */
export function checkRequired(root: Type, def: string | undefined, tops: TopLevels, faults: Fault[]): void {
  const visit = (type: Type, around: readonly Type[]): Type => {
    if (type.keywords.required?.length) {
      const family =
        def !== undefined && (around[0] ?? type) === root
          ? [...tops.inheritance.descendants(def)].flatMap((name) => tops.ofDef(name) ?? [])
          : []
      faults.push(
        ...undeclared(type, [...tops.remarks.quietly(() => [type, ...around].map((one) => tops.of(one))), ...family], tops),
      )
    }
    const same = type.nested || type.kind === 'union' || type.kind === 'ref' ? sameValueParts(type) : undefined
    return changeParts(type, (part) => visit(part, same?.includes(part) ? [...around, type] : NOTHING))
  }
  visit(root, NOTHING)
}

const NOTHING: readonly Type[] = []

function undeclared(type: Type, context: readonly Top[], tops: TopLevels): Fault[] {
  const all = new Set(context)
  for (const top of all) {
    const conditional = [top.nested.then, top.nested.else].filter((part) => part !== undefined)
    for (const member of [...top.choices.flatMap(({ members }) => members), ...conditional])
      all.add(tops.ofDef(localName(member)) ?? tops.remarks.quietly(() => tops.of(member)))
  }
  const declared = new Set([...all].flatMap((top) => [...(top.vars?.keys() ?? [])]))
  if (declared.size === 0 || [...all].some(isFreeForm)) return []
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
