import type { Api } from '../../lib/ast/api.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { fields, isList, isMap, type Fields, type Json, type JsonMap } from '../../lib/json/json.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'

/** Raised only by a change that would break a reader of this form. New keys and kinds may come without it. */
const AST_VERSION = 1

const TYPE_KINDS = new Set([
  'bool',
  'int',
  'dec',
  'str',
  'null',
  'any',
  'never',
  'enum',
  'const',
  'seq',
  'map',
  'obj',
  'union',
  'ref',
  'param',
])

/** The AST as a JSON value; docs/ast.md describes it. A map becomes a list, since not every language keeps keys in order. */
export function writeAstJson(api: Api, resolved: boolean): JsonMap {
  // A resolved object shares its inherited vars with its parents, and they are converted once.
  const converted = new Map<object, { value: Json; size: number }>()
  let size = 0
  const convert = (value: unknown): Json => {
    if (typeof value !== 'object' || value === null) return value as Json
    const before = size
    const known = converted.get(value) ?? { value: convertNew(value), size: ++size - before }
    size = before + known.size
    if (size > LIMITS.mergedVars)
      fail(problem('limit', 'The AST is larger than', LIMITS.mergedVars, 'node', 'Leave out --resolved.'))
    return converted.set(value, known).get(value)!.value
  }
  const convertNew = (value: object): Json => {
    if (isList(value)) return value.map(convert)
    if (isMap(value)) return [...value].map(([name, entry]) => entryOf(name, convert(entry) as JsonMap))
    const node = value as Readonly<Record<string, unknown>>
    const out: Fields = new Map('kind' in node ? [['kind', node.kind as string]] : [])
    if (TYPE_KINDS.has(node.kind as string)) out.set('nullable', node.nullable === true)
    for (const [key, child] of Object.entries(node)) {
      if (child === undefined || out.has(key)) continue
      if (key === 'keywords' || key === 'responseExtensions') out.set(key, fields(child as Record<string, Json>))
      else out.set(key, isData(key, node) ? (child as Json) : convert(child))
    }
    return out
  }
  return new Map([['astVersion', AST_VERSION], ['resolved', resolved], ...(convert(api) as JsonMap)])
}

function isData(key: string, node: Readonly<Record<string, unknown>>): boolean {
  return key === 'extra' || key === 'values' || key === 'tag' || (key === 'value' && node.kind === 'const')
}

/** A def or a var gets its name among its own keys. A node, which may have a `name` of its own, stands under `value`. */
function entryOf(name: string, entry: JsonMap): JsonMap {
  return entry.has('kind') ? fields({ name, value: entry }) : new Map([['name', name], ...entry])
}
