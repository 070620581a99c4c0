import type { Exchange, Operation, PathItem, Paths, Reference, Responses, Trait } from '../../../lib/ast/api.ts'
import { fixedMethods, isAdditionalMethod } from '../../../lib/ast/api.ts'
import { isExtension, VOCABULARY, type Vocabulary } from '../../../lib/ast/keywords.ts'
import { respell, type Spelling } from '../../../lib/ast/spelling.ts'
import { filterMap, isEmpty, type Mutable } from '../../../lib/collections/collections.ts'
import { isMap, isString, isStringList, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { HINT } from '../json-types.ts'
import { readHeaders, readParameter, readReference, readRequestBody, readResponse } from './content.ts'
import { readTarget, Rest, traced, type ReadContext } from './context.ts'
import { spellingIn } from './hints.ts'

/** https://spec.openapis.org/oas/v3.1.1#paths-object */
export function readPaths(source: JsonMap, cx: ReadContext): Paths {
  const rest = new Rest(VOCABULARY.none)
  const items = new Map<string, PathItem>()
  for (const [key, value] of source) {
    if (isMap(value) && !isExtension(key)) items.set(key, readPathItem(value, cx))
    else rest.add(key, value)
  }
  return traced({ kind: 'paths', items, keywords: rest.keywords, extra: rest.extra }, source, cx)
}

/** https://spec.openapis.org/oas/v3.2.0#path-item-object */
export function readPathItem(source: JsonMap, cx: ReadContext): PathItem {
  const rest = new Rest(VOCABULARY.pathItem)
  const operations: Operation[] = []
  const item: Mutable<PathItem> = { kind: 'pathItem', operations, keywords: rest.keywords }
  for (const [key, value] of source) {
    const method = fixedMethods(cx.dialect).find((name) => name.toLowerCase() === key)
    if (method && isMap(value)) operations.push(readOperation(value, method, cx))
    else if (key === '$ref' && isString(value)) Object.assign(item, mergeTarget(item, value, cx))
    else if (key === 'additionalOperations' && cx.dialect === '3.2') {
      const read = (entry: Json, name: string): Operation | undefined =>
        isMap(entry) && isAdditionalMethod(name) ? readOperation(entry, name, cx) : undefined
      operations.push(...(rest.entries(key, value, read)?.values() ?? []))
      if (isMap(value) && value.size === 0) item.spelling = respell(item.spelling, key, 'empty')
    } else if (!readExchange(item, rest, key, source, cx)) rest.add(key, value)
  }
  return traced({ ...item, keywords: rest.keywords, extra: rest.extra }, source, cx)
}

function mergeTarget({ spelling }: PathItem, uri: string, cx: ReadContext): Partial<PathItem> {
  const found = readTarget(uri, 'ops', cx)
  return { target: found.target, spelling: respell(spelling, 'pointer', found.spelling?.pointer) }
}

/** https://spec.openapis.org/oas/v3.1.1#operation-object */
function readOperation(source: JsonMap, method: string, cx: ReadContext): Operation {
  const rest = new Rest(VOCABULARY.operation)
  const operation: Mutable<Operation> = { kind: 'operation', method, keywords: rest.keywords }
  for (const [key, value] of source) {
    if (key === 'operationId' && isString(value)) operation.name = value
    else if (key === 'requestBody') operation.body = rest.one(key, value, (body) => readRequestBody(body, cx))
    else if (key === 'callbacks') operation.callbacks = readCallbacks(rest, value, cx)
    else if (key === 'responses' && isMap(value)) readOwnResponses(operation, rest, value, cx)
    else if (!readExchange(operation, rest, key, source, cx)) rest.add(key, value)
  }
  operation.keywords = rest.keywords
  if (rest.extra) operation.extra = rest.extra
  return traced(operation, source, cx)
}

function readOwnResponses(operation: Mutable<Operation>, rest: Rest<Vocabulary>, source: JsonMap, cx: ReadContext): void {
  const extensions = new Rest(VOCABULARY.none)
  for (const [key, value] of source) if (isExtension(key)) extensions.add(key, value)
  const extended = !isEmpty(extensions.keywords)
  const responses = readResponses(rest, extended ? filterMap(source, (_, key) => !isExtension(key)) : source, cx)
  if (responses?.size) operation.responses = responses
  if (extended) operation.responseExtensions = extensions.keywords
  if (source.size === 0) operation.spelling = respell(operation.spelling, 'responses', 'empty')
}

function readResponses(rest: Rest<Vocabulary>, value: Json, cx: ReadContext): Responses | undefined {
  return rest.map('responses', value, (response, status) => readResponse(response, status, cx))
}

type Mixer = Mutable<Exchange> & { spelling?: Spelling }

/** Reads `parameters`, or the hint that names traits. */
function readExchange(into: Mixer, rest: Rest<Vocabulary>, key: string, source: JsonMap, cx: ReadContext): boolean {
  if (key === 'parameters') into.params = rest.list(key, source.get(key)!, (param) => readParameter(param, cx))
  else if (key === HINT && cx.hints?.isHint(source)) {
    const hint = cx.hints.on(source)
    const [names, overrides] = [hint?.get('traits'), hint?.get('overrides')]
    if (!hint || !isStringList(names) || !names.every((name) => isMap(cx.hints!.traits.get(name)))) return true
    if (names.length > 0) into.traits = names.map((name) => ({ name }))
    into.spelling = respell(into.spelling, 'traitParams', spellingIn(hint)?.traitParams)
    if (isStringList(overrides)) cx.hints.overrides.set(into.traits, overrides)
  } else return false
  return true
}

export function readTrait(source: JsonMap, cx: ReadContext): Trait {
  const rest = new Rest(VOCABULARY.trait)
  const trait: Mutable<Trait> = { kind: 'trait', keywords: rest.keywords }
  for (const [key, value] of source) {
    if (key === 'responses') trait.responses = readResponses(rest, value, cx)
    else if (key === 'headers') trait.headers = readHeaders(rest, value, cx)
    else if (!readExchange(trait, rest, key, source, cx)) rest.add(key, value)
  }
  return { ...trait, keywords: rest.keywords, extra: rest.extra }
}

/** https://spec.openapis.org/oas/v3.1.1#callback-object */
export function readCallbacks(rest: Rest<Vocabulary>, value: Json, cx: ReadContext): Map<string, Paths | Reference> | undefined {
  return rest.map('callbacks', value, (callback) => readReference(callback, undefined, cx) ?? readPaths(callback, cx))
}
