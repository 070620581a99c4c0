// From a top level back to a node of the AST.
import { NO_KEYWORDS, withoutKeywords } from '../ast/keywords.ts'
import { annotationsOf, kindOfValues, simple } from '../ast/queries.ts'
import type { Nested, Type } from '../ast/type.ts'
import { isEmpty, mapValues, type Mutable } from '../collections/collections.ts'
import { isList, isMap } from '../json/json.ts'
import type { Top } from './top.ts'

/** The node for a top level whose choices are all conditions. The types inside it are still those of the source. */
export function shapeOf(top: Top): Type {
  const { kind, values, vars, keywords, extra } = top
  if (kind === 'never') return { kind, keywords: annotationsOf({ kind, keywords }), extra }
  const nested = withConditions(top)
  const node = (own: object, ...taken: string[]): Type => {
    const rest = withoutKeywords(nested, ...taken)
    return { keywords, nested: isEmpty(rest) ? undefined : rest, extra, ...own } as Type
  }
  const untyped = kind === 'any' || undefined
  const holdsObjects = (kind === 'obj' || kind === 'any') && (!values?.length || values.some(isMap))
  if (vars && holdsObjects)
    return node({ kind: 'obj', vars, untyped, keywords: values ? { ...keywords, enum: values } : keywords })
  if (vars && (!values || values.some((value) => isMap(value) || isList(value))))
    nested.properties = mapValues(vars, ({ type }) => type)
  if (values && top.isConst && values.length === 1) return node({ kind: 'const', value: values[0] })
  if (values) return node({ kind: 'enum', values, valueKind: kind === 'dec' ? kind : kindOfValues(values) })
  const { items, additionalProperties: value, propertyNames: key } = nested
  if (kind === 'seq' || (untyped && items)) return node({ kind: 'seq', item: items, untyped }, 'items')
  if (kind === 'obj' && top.isMap && value) return node({ kind: 'map', key, value }, 'additionalProperties', 'propertyNames')
  return node({ kind })
}

function withConditions({ nested: own, choices, apart }: Top): Mutable<Nested> {
  const nested: Mutable<Nested> = { ...own }
  const allOf = [...apart]
  for (const { keyword, members } of choices) {
    if (nested[keyword]) allOf.push({ kind: 'any', keywords: NO_KEYWORDS, nested: { [keyword]: members } })
    else nested[keyword] = members
  }
  if (allOf.length > 0) nested.allOf = allOf
  return nested
}

/** Says of a resolved type that it is a tuple or a map, where only its keywords show that. */
export function withViews(type: Type): Type {
  const { prefixItems: items, additionalProperties: value, propertyNames: key, patternProperties } = type.nested ?? {}
  if (items && (type.kind === 'seq' || type.kind === 'any')) {
    const { minItems = 0, maxItems = Infinity } = type.keywords
    const rest = (type.kind === 'seq' && type.item) || simple('any')
    const isClosed = rest.kind === 'never' || Number(maxItems) <= items.length || isClosedByUnevaluated(type)
    return { ...type, tuple: { items, required: Math.min(Number(minItems), items.length), rest: isClosed ? undefined : rest } }
  }
  const hasNoVars = type.kind === 'any' || (type.kind === 'obj' && !type.vars?.size)
  return hasNoVars && value && value.kind !== 'never' && !patternProperties ? { ...type, mapOf: { key, value } } : type
}

function isClosedByUnevaluated(type: Type): boolean {
  const isAlone = Object.keys(type.nested!).length === 2 && !(type.kind === 'seq' && type.item)
  return isAlone && type.nested!.unevaluatedItems?.kind === 'never'
}
