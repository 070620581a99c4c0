import type { Operation, Reference, Response, Trait } from '../../../lib/ast/api.ts'
import { isExtension, VOCABULARY } from '../../../lib/ast/keywords.ts'
import { isStatus } from '../../../lib/ast/status.ts'
import type { Target } from '../../../lib/ast/type.ts'
import { addNew, isEmpty, type Mutable } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { isNumeric, type Json } from '../../../lib/json/json.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { defaultStatus, isAnswer } from '../notation.ts'
import { readBody, readResponse, readResponseHeaders, underStatus } from './content.ts'
import { readSpelling, readTarget, settle, traced, type ReadContext } from './context.ts'
import type { Entries } from './entries.ts'
import { impliedParam, readParams } from './params.ts'
import { referenceNode, typedNode, typedOrEmpty } from './text.ts'
import { leaveUnsaid } from './unsaid.ts'

export const NODE_KEYS = ['mix', 'params', 'spelling', 'extra']
const OPERATION = {
  name: 'an operation',
  keys: [...NODE_KEYS, 'name', 'type', 'req', 'res', 'responses', 'callbacks'],
  vocabulary: VOCABULARY.operation,
}
const TRAIT = { name: 'a trait', keys: [...NODE_KEYS, 'responses', 'meta'], vocabulary: VOCABULARY.trait }
const MIXED = { name: 'a reference to a trait', keys: ['path', 'src'], vocabulary: VOCABULARY.none }

export function readMix(entries: Entries, cx: ReadContext): Target[] | undefined {
  const list = entries.list('mix')
  const targets = list?.map((value, index) => {
    const mixed = referenceNode(value, entries, list, index, 'traits', cx)
    for (const key of mixed.map.keys()) if (!MIXED.keys.includes(key)) mixed.reportUnknown(key, MIXED)
    return traced(readTarget(mixed, 'traits', cx), mixed, cx)
  })
  return targets?.length ? targets : undefined
}

/** Where an operation stands. */
export interface Route {
  readonly method: string
  readonly path: string
  readonly variables: readonly string[]
  /** Those that `ALL` mixes. */
  readonly traits: readonly Target[] | undefined
  readonly readCallbacks: (entries: Entries, cx: ReadContext) => Operation['callbacks']
}

export function readOperation(entries: Entries, route: Route, cx: ReadContext): Operation {
  const { method, path, variables } = route
  const name = entries.text('name')
  if (name !== undefined && !addNew(cx.operationNames, name))
    entries.reportValue(problem('repeated-name', 'operations', name), 'name')
  cx.trail.push(name ?? `${method} ${path}`)
  const traits = readMix(entries, cx)
  const { params, absent } = readParams(entries, variables, cx)
  const operation: Mutable<Operation> = {
    kind: 'operation',
    method,
    name,
    traits,
    params,
    body: within('req', cx, () => readRequest(entries, cx)),
    keywords: readOperationKeywords(entries, cx),
    spelling: readSpelling(entries),
    extra: entries.mapping('extra'),
  }
  readOwnResponses(operation, entries, cx)
  if (!cx.isShort && !operation.responses && !entries.has('responses'))
    cx.silent.push({ operation, entries, shared: route.traits })
  const pathParams = cx.isShort
    ? variables.filter((one) => !absent.includes(one) && !params?.some((param) => isPathParam(param, one)))
    : []
  const success = cx.isShort && !entries.has('res') && ![...(operation.responses?.keys() ?? [])].some(isAnswer)
  const security = entries.has('security') ? undefined : cx.defaults.security
  if (pathParams.length > 0 || success || security)
    leaveUnsaid(operation, { pathParams: pathParams.map((one) => impliedParam(one, entries, cx)), success, security })
  operation.callbacks = route.readCallbacks(entries, cx)
  cx.trail.pop()
  return settle<Operation>(operation, entries, cx)
}

function isPathParam(param: NonNullable<Operation['params']>[number], name: string): boolean {
  return param.kind === 'parameter' && param.location === 'path' && param.name === name
}

function within<T>(step: string, cx: ReadContext, read: () => T): T {
  cx.trail.push(step)
  const node = read()
  cx.trail.pop()
  return node
}

function readRequest(entries: Entries, cx: ReadContext): Operation['body'] {
  const key = cx.isShort && entries.has('req?') ? 'req?' : 'req'
  if (key === 'req?' && entries.has('req')) entries.report(problem('conflicting-keys', 'req', key), key)
  const value = entries.get(key)
  return value === undefined ? undefined : readBody(typedNode(value, entries, entries.site, key, cx), key === 'req?', cx)
}

function readOperationKeywords(entries: Entries, cx: ReadContext): Operation['keywords'] {
  const keywords = entries.keywords(
    OPERATION,
    (key) => (key === 'tags' && entries.get(key) === null) || (key === 'req?' && cx.isShort),
  )
  return entries.has('tags') || !cx.defaults.tags ? keywords : { tags: cx.defaults.tags, ...keywords }
}

function readOwnResponses(operation: Mutable<Operation>, entries: Entries, cx: ReadContext): void {
  const responses = new Map<string, Response | Reference>()
  const value = entries.get('res')
  if (value !== undefined && !(cx.isShort && value === null)) {
    const res = typedNode(value, entries, entries.site, 'res', cx)
    const response = within('res', cx, () => readResponse(res, cx))
    const status = readStatus(res) ?? defaultStatus(operation.method, response)
    responses.set(status, underStatus(response, status))
  }
  const extensions = readResponses(entries, responses, cx)
  if (!isEmpty(extensions)) operation.responseExtensions = extensions
  if (responses.size > 0) operation.responses = responses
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
    const entries = typedOrEmpty(value, owner, map!, status, cx)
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
  const { params } = within(name, cx, () => readParams(entries, [], cx))
  const trait = { kind: 'trait', traits: readMix(entries, cx), params, headers: readResponseHeaders(entries, cx) } as const
  const keywords = entries.keywords(TRAIT, (key) => key === 'headers' && cx.isShort)
  const ending = { keywords, spelling: readSpelling(entries), extra: entries.mapping('extra') }
  return settle<Trait>({ ...trait, responses: responses.size > 0 ? responses : undefined, ...ending }, entries, cx)
}
