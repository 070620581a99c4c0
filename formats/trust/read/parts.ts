// The types inside a node: one, a list of them, or several by name.
import { NO_KEYWORDS } from '../../../lib/ast/keywords.ts'
import { simple } from '../../../lib/ast/queries.ts'
import { NESTED, type Nested, type NestedKey, type NestedValue, type RefType, type Type } from '../../../lib/ast/type.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Container } from '../../../lib/diagnostics/finding.ts'
import { StandIn } from '../../../lib/diagnostics/trace.ts'
import type { Json } from '../../../lib/json/json.ts'
import { readTarget, traced, type Place, type ReadContext } from './context.ts'
import type { Entries } from './entries.ts'
import { typedNode } from './text.ts'

/** A type is a mapping, `true` or `false` as in JSON Schema, or in the short form text. */
export function readTypeValue(
  value: Json,
  owner: Entries,
  within: Container,
  key: string | number,
  cx: ReadContext,
  place?: Place,
): Type {
  if (typeof value !== 'boolean') return cx.readType(typedNode(value, owner, within, key, cx), cx, place)
  const isUsual = !value && (cx.dialect !== '3.0' || (key === 'additionalProperties' && within === owner.site))
  return isUsual ? simple('never') : { kind: value ? 'any' : 'never', keywords: NO_KEYWORDS, spelling: { boolean: 'literal' } }
}

export function readTypeAt(entries: Entries, key: string, cx: ReadContext): Type | undefined {
  const value = entries.get(key)
  return value === undefined ? undefined : readTypeValue(value, entries, entries.site, key, cx)
}

export function readTypes(entries: Entries, key: string, cx: ReadContext): Type[] | undefined {
  const list = entries.list(key)
  return list?.map((value, index) => readTypeValue(value, entries, list, index, cx))
}

function readNamedTypes(entries: Entries, key: string, cx: ReadContext): Map<string, Type> | undefined {
  const map = entries.mapping(key)
  return map && mapValues(map, (value, name) => readTypeValue(value, entries, map, name, cx))
}

export function readNested(entries: Entries, cx: ReadContext): Nested {
  const nested: Partial<Record<NestedKey, NestedValue>> = {}
  for (const key of entries.map.keys() as Iterable<NestedKey>) {
    if (!Object.hasOwn(NESTED, key)) continue
    const value = { one: readTypeAt, list: readTypes, map: readNamedTypes }[NESTED[key]](entries, key, cx)
    if (value) nested[key] = value
  }
  return nested as Nested
}

export function readRef(entries: Entries, cx: ReadContext): RefType {
  const target = readTarget(entries, 'defs', cx)
  const args = entries.has('args') ? readNamedTypes(entries, 'args', cx) : undefined
  if (args?.size && target.uri) entries.report(problem('conflicting-keys', '$ref', 'args'), 'args')
  const ref: RefType = args?.size
    ? { kind: 'ref', target, args, keywords: NO_KEYWORDS }
    : { kind: 'ref', target, keywords: NO_KEYWORDS }
  if (args && entries.get('args') instanceof StandIn) cx.applications.push(ref)
  return traced(ref, entries, cx)
}
