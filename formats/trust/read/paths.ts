import {
  fixedMethods,
  isAdditionalMethod,
  type Operation,
  type PathItem,
  type Paths,
  type Reference,
} from '../../../lib/ast/api.ts'
import { isExtension, NO_KEYWORDS, VOCABULARY } from '../../../lib/ast/keywords.ts'
import { addNew, append, mapValues } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { StandIn } from '../../../lib/diagnostics/trace.ts'
import { isList, isMap, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { doubtPath } from '../advice/route-doubts.ts'
import { withoutOperationDefaults } from '../notation.ts'
import { variablesOf } from '../short/names.ts'
import { readReference } from './content.ts'
import { readSpelling, readTarget, settle, traced, type ReadContext } from './context.ts'
import type { Entries } from './entries.ts'
import { NODE_KEYS, readMix, readOperation } from './ops.ts'
import { readParams } from './params.ts'

const SHARED = { name: '"ALL"', keys: [...NODE_KEYS, 'type', 'path', 'src', '$ref'], vocabulary: VOCABULARY.pathItem }

/** An operation, or what `ALL` says, before it is read. `method` is empty after a mistake. */
interface Written {
  readonly method: string
  readonly entries: Entries
  /** Reports at the place where the method stands. */
  readonly report: (diagnostic: ReturnType<typeof problem>) => void
}

/** `areRoutes` says that the keys are the API's paths, whose variables are params. */
export function readPaths(entries: Entries, cx: ReadContext, areRoutes = false): Paths {
  const keywords: Record<string, Json> = {}
  let extra: JsonMap | undefined
  const keys = [...entries.map].flatMap(([key, value]) => {
    if (isExtension(key)) keywords[key] = value
    else if (/^\.*extra$/.test(key) && isMap(value)) extra = value
    else return [key]
    return []
  })
  return traced({ kind: 'paths', items: readItems(entries, keys, areRoutes, cx), keywords, extra }, entries, cx)
}

export function readPathItems(owner: Entries, key: string, cx: ReadContext): Map<string, PathItem> | undefined {
  return owner.one(key, (entries) => readItems(entries, [...entries.map.keys()], false, cx))
}

/** A key is a path with a list of its operations, or in the short form a method and a path with one operation. */
function readItems(owner: Entries, keys: readonly string[], areRoutes: boolean, cx: ReadContext): Map<string, PathItem> {
  const byPath = new Map<string, Written[]>()
  for (const key of keys) {
    const value = owner.get(key)!
    const space = cx.isShort && !isList(value) ? key.indexOf(' ') : -1
    if (areRoutes && (space < 0 ? isList(value) : /^[A-Za-z]+ /.test(key)))
      owner.doubt(doubtPath(key, key.slice(space + 1), cx.hasRelativePaths), key)
    if (space < 0) byPath.set(key, [...(byPath.get(key) ?? []), ...(owner.each(key, (entries) => inList(entries, cx)) ?? [])])
    else append(byPath, key.slice(space + 1), underKey(owner, key, key.slice(0, space), cx))
  }
  return mapValues(byPath, (written, path) => readPathItem(written, path, areRoutes ? variablesOf(path) : [], cx))
}

function inList(entries: Entries, cx: ReadContext): Written {
  entries.require('type', 'this operation')
  const report: Written['report'] = (diagnostic) => entries.reportValue(diagnostic, 'type')
  return { method: checkedMethod(entries.text('type'), report, cx), entries, report }
}

function underKey(owner: Entries, key: string, word: string, cx: ReadContext): Written {
  const entries = owner.node(owner.get(key) ?? new StandIn(owner.site, key), owner.site, key)
  if (entries.has('type')) entries.report(problem('said-by-key', 'type', key), 'type')
  const report: Written['report'] = (diagnostic) => owner.report(diagnostic, key)
  return { method: checkedMethod(word, report, cx), entries, report }
}

function checkedMethod(word: string | undefined, report: Written['report'], cx: ReadContext): string {
  const known = [...fixedMethods(cx.dialect), 'ALL']
  if (word === undefined || known.includes(word)) return word ?? ''
  const meant = nearest(word, known)
  if (cx.dialect === '3.2' && isAdditionalMethod(word)) {
    if (meant) report({ ...problem('unknown-word', word, 'a standard method', meant, ''), severity: 'warning' })
    return word
  }
  const remedy = `Use one of ${known.join(', ')}. Other methods need "openapi: 3.2.0".`
  report(problem('unknown-word', word, `a method of OpenAPI ${cx.dialect}`, meant, remedy))
  return ''
}

function readPathItem(written: readonly Written[], path: string, variables: readonly string[], cx: ReadContext): PathItem {
  const seen = new Set<string>()
  for (const { method, report } of written)
    if (!addNew(seen, method) && method !== '') report(problem('duplicate-name', `operations of ${path}`, method))
  const shared = written.find(({ method }) => method === 'ALL')?.entries
  const traits = shared && readMix(shared, cx)
  const operations = written.flatMap(({ method, entries }): Operation[] =>
    method === 'ALL' ? [] : [readOperation(entries, { method, path, variables, traits, readCallbacks }, cx)],
  )
  if (!shared) {
    const item: PathItem = { kind: 'pathItem', operations, keywords: NO_KEYWORDS }
    return written[0] ? traced(item, written[0].entries, cx) : item
  }
  const target = ['path', 'src', '$ref'].some((key) => shared.has(key))
    ? traced(readTarget(shared, 'ops', cx), shared, cx)
    : undefined
  const { params } = readParams(shared, variables, cx)
  const ending = { keywords: shared.keywords(SHARED), spelling: readSpelling(shared), extra: shared.mapping('extra') }
  return settle<PathItem>({ kind: 'pathItem', target, traits, params, operations, ...ending }, shared, cx)
}

export function readCallbacks(entries: Entries, cx: ReadContext): Map<string, Paths | Reference> | undefined {
  return entries.named('callbacks', (callback) => {
    // An expression holds a list of operations, so `$ref` with a list is no reference.
    const isReference = callback.has('$ref') && !isList(callback.get('$ref'))
    return isReference ? readReference(callback, undefined, cx)! : readPaths(callback, withoutOperationDefaults(cx))
  })
}
