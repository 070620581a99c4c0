import type { Operation, Params, PathItem, Paths, Reference, Response, Trait } from '../../../lib/ast/api.ts'
import { fixedMethods, isAdditionalMethod } from '../../../lib/ast/api.ts'
import { isExtension, NO_KEYWORDS, VOCABULARY } from '../../../lib/ast/keywords.ts'
import type { Target } from '../../../lib/ast/type.ts'
import { addNew, isEmpty, type Mutable } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { equal } from '../../../lib/json/equal.ts'
import { isList, isMap, isNumeric, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { isStatus } from '../../../lib/ast/status.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { defaultStatus, IMPLIED_RESPONSES } from '../notation.ts'
import { readBody, readParam, readReference, readResponse, underStatus } from './content.ts'
import { readSpelling, readTarget, settle, traced, type ReadContext } from './context.ts'
import type { Entries } from './entries.ts'

const NODE_KEYS = ['mix', 'params', 'spelling', 'extra']
const OPERATION = {
  name: 'an operation',
  keys: [...NODE_KEYS, 'name', 'type', 'req', 'res', 'responses', 'callbacks'],
  vocabulary: VOCABULARY.operation,
}
const SHARED = { name: '"type: ALL"', keys: [...NODE_KEYS, 'type', 'path', 'src', '$ref'], vocabulary: VOCABULARY.pathItem }
const TRAIT = { name: 'a trait', keys: [...NODE_KEYS, 'responses'], vocabulary: VOCABULARY.reference }
const MIXED = { name: 'a reference to a trait', keys: ['path', 'src'], vocabulary: VOCABULARY.none }

export function readPaths(entries: Entries, cx: ReadContext): Paths {
  const items = new Map<string, PathItem>()
  const keywords: Record<string, Json> = {}
  let extra: JsonMap | undefined
  for (const [key, value] of entries.map) {
    if (isExtension(key)) keywords[key] = value
    else if (/^\.*extra$/.test(key) && isMap(value)) extra = value
    else items.set(key, readPathItem(entries, key, cx))
  }
  return traced({ kind: 'paths', items, keywords, extra }, entries, cx)
}

export function readPathItems(owner: Entries, key: string, cx: ReadContext): Map<string, PathItem> | undefined {
  return owner.one(key, (entries) => new Map([...entries.map.keys()].map((name) => [name, readPathItem(entries, name, cx)])))
}

function readPathItem(owner: Entries, path: string, cx: ReadContext): PathItem {
  const list = owner.each(path, (entries) => entries) ?? []
  const seen = new Set<string>()
  const methods = list.map((entries) => {
    const method = readMethod(entries, cx)
    if (seen.has(method) && method !== '') entries.reportValue(problem('duplicate-name', `operations of ${path}`, method), 'type')
    seen.add(method)
    return method
  })
  const shared = list[methods.indexOf('ALL')]
  const mixed = (shared && readMix(shared, cx)) ?? []
  // A path item has no responses, so a trait with any goes to each of its operations.
  const answering = mixed.filter((target) => cx.inheritsResponses({ traits: [target] }))
  const traits = mixed.length > answering.length ? mixed.filter((target) => !answering.includes(target)) : undefined
  const operations = list.flatMap((entries, index) =>
    methods[index] === 'ALL' ? [] : readOperation(entries, methods[index]!, path, answering, cx),
  )
  if (!shared)
    return list[0]
      ? traced({ kind: 'pathItem', operations, keywords: NO_KEYWORDS }, list[0], cx)
      : { kind: 'pathItem', operations, keywords: NO_KEYWORDS }
  const target = ['path', 'src', '$ref'].some((key) => shared.has(key))
    ? traced(readTarget(shared, 'ops', cx), shared, cx)
    : undefined
  const item = {
    kind: 'pathItem',
    target,
    traits,
    params: readParams(shared, cx),
    operations,
    keywords: shared.keywords(SHARED),
  } as const
  return settle<PathItem>({ ...item, spelling: readSpelling(shared), extra: shared.mapping('extra') }, shared, cx)
}

function readMethod(entries: Entries, cx: ReadContext): string {
  entries.require('type', 'this operation')
  const word = entries.text('type')
  const known = [...fixedMethods(cx.dialect), 'ALL']
  if (word === undefined || known.includes(word)) return word ?? ''
  const meant = nearest(word, known)
  if (cx.dialect === '3.2' && isAdditionalMethod(word)) {
    if (meant)
      entries.reportValue({ ...problem('unknown-word', word, 'a standard method', meant, ''), severity: 'warning' }, 'type')
    return word
  }
  const remedy = `Use one of ${known.join(', ')}. Other methods need "openapi: 3.2.0".`
  entries.reportValue(problem('unknown-word', word, `a method of OpenAPI ${cx.dialect}`, meant, remedy), 'type')
  return ''
}

function readMix(entries: Entries, cx: ReadContext): Target[] | undefined {
  const targets = entries.each('mix', (mixed) => {
    for (const key of mixed.map.keys()) if (!MIXED.keys.includes(key)) mixed.reportUnknown(key, MIXED)
    return traced(readTarget(mixed, 'traits', cx), mixed, cx)
  })
  return targets?.length ? targets : undefined
}

function readParams(entries: Entries, cx: ReadContext): Params | undefined {
  const seen = new Set<string>()
  return entries.each('params', (item) => {
    const param = readParam(item, cx)
    const key = param.kind === 'parameter' && param.name !== undefined ? `${param.location} ${param.name}` : undefined
    if (key !== undefined && !addNew(seen, key)) item.reportValue(problem('repeated-name', 'params', item.text('name')!), 'name')
    return param
  })
}

function readOperation(entries: Entries, method: string, path: string, shared: readonly Target[], cx: ReadContext): Operation {
  const name = entries.text('name')
  if (name !== undefined && !addNew(cx.operationNames, name)) {
    entries.reportValue(problem('repeated-name', 'operations', name), 'name')
  }
  cx.trail.push(name ?? `${method} ${path}`)
  const own = readMix(entries, cx)
  const operation: Mutable<Operation> = {
    kind: 'operation',
    method,
    name,
    traits: shared.length > 0 ? [...shared.filter((target) => !own?.some((other) => equal(other, target))), ...(own ?? [])] : own,
    params: readParams(entries, cx),
    body: entries.one('req', (req) => within('req', cx, () => readBody(req, cx))),
    keywords: readOperationKeywords(entries, cx),
    spelling: readSpelling(entries),
    extra: entries.mapping('extra'),
  }
  readOwnResponses(operation, entries, cx)
  operation.callbacks = readCallbacks(entries, cx)
  cx.trail.pop()
  return settle<Operation>(operation, entries, cx)
}

function within<T>(step: string, cx: ReadContext, read: () => T): T {
  cx.trail.push(step)
  const node = read()
  cx.trail.pop()
  return node
}

function readOperationKeywords(entries: Entries, cx: ReadContext): Operation['keywords'] {
  const keywords = entries.keywords(OPERATION, (key) => key === 'tags' && entries.get(key) === null)
  return entries.has('tags') || !cx.defaults.tags ? keywords : { tags: cx.defaults.tags, ...keywords }
}

function readOwnResponses(operation: Mutable<Operation>, entries: Entries, cx: ReadContext): void {
  const responses = new Map<string, Response | Reference>()
  entries.one('res', (res) => {
    const response = within('res', cx, () => readResponse(res, cx))
    const status = readStatus(res) ?? defaultStatus(operation.method, response)
    responses.set(status, underStatus(response, status))
  })
  const extensions = readResponses(entries, responses, cx)
  if (!isEmpty(extensions)) operation.responseExtensions = extensions
  if (responses.size > 0) operation.responses = responses
  else if (!entries.has('responses') && !cx.inheritsResponses(operation)) operation.responses = IMPLIED_RESPONSES
}

function readStatus(entries: Entries): string | undefined {
  const value = entries.get('status')
  const status = isNumeric(value) ? String(value) : entries.text('status')
  if (status !== undefined && !isStatus(status)) entries.reportValue(notAStatus(status), 'status')
  return status
}

function notAStatus(status: string): ReturnType<typeof problem> {
  const meant = isStatus(status.toUpperCase()) ? status.toUpperCase() : nearest(status, ['default'])
  return problem('unknown-word', status, 'a status', meant, 'Use a code such as 404, a range such as 4XX, or "default".')
}

/** Adds the `responses` of a node to `into`, and gives the extensions among them. */
function readResponses(owner: Entries, into: Map<string, Response | Reference>, cx: ReadContext): Record<string, Json> {
  const extensions: Record<string, Json> = {}
  const map = owner.mapping('responses')
  for (const [status, value] of map ?? []) {
    if (isExtension(status)) {
      extensions[status] = value
      continue
    }
    // Real descriptions have such keys, and they must come back.
    if (!isStatus(status)) owner.reportIn(map!, { ...notAStatus(status), severity: 'warning' }, status)
    if (into.has(status))
      owner.reportIn(map!, problem('duplicate-name', 'responses', status, '"res" has this status. Give it another.'), status)
    const entries = owner.node(value, map!, status)
    if (entries.has('status')) entries.report(problem('unknown-key', 'status', 'a response under its status'), 'status')
    into.set(
      status,
      underStatus(
        within(status, cx, () => readResponse(entries, cx)),
        status,
      ),
    )
  }
  return extensions
}

export function readTrait(entries: Entries, name: string, cx: ReadContext): Trait {
  const responses = new Map<string, Response | Reference>()
  for (const key of Object.keys(within(name, cx, () => readResponses(entries, responses, cx)))) {
    entries.reportIn(entries.mapping('responses')!, problem('unknown-key', key, 'the responses of a trait'), key)
  }
  const trait = { kind: 'trait', traits: readMix(entries, cx), params: within(name, cx, () => readParams(entries, cx)) } as const
  const ending = { keywords: entries.keywords(TRAIT), spelling: readSpelling(entries), extra: entries.mapping('extra') }
  return settle<Trait>({ ...trait, responses: responses.size > 0 ? responses : undefined, ...ending }, entries, cx)
}

export function readCallbacks(entries: Entries, cx: ReadContext): Map<string, Paths | Reference> | undefined {
  return entries.named('callbacks', (callback) => {
    // An expression holds a list of operations, so `$ref` with a list is no reference.
    const isReference = callback.has('$ref') && !isList(callback.get('$ref'))
    return isReference ? readReference(callback, undefined, cx)! : readPaths(callback, withoutTags(cx))
  })
}

/** The default tags are for the API's own operations, and not for those of a callback or a component. */
export function withoutTags(cx: ReadContext): ReadContext {
  return { ...cx, defaults: { ...cx.defaults, tags: undefined } }
}
