import {
  fixedMethods,
  type Operation,
  type Params,
  type PathItem,
  type Paths,
  type Reference,
  type Responses,
} from '../../../lib/ast/api.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { put, type Fields, type Json } from '../../../lib/json/json.ts'
import { uriOf } from '../reference-uri.ts'
import { writeParameter, writeReference, writeRequestBody, writeResponse } from './content.ts'
import { finish, putKeywords, type WriteContext } from './context.ts'

/** https://spec.openapis.org/oas/v3.1.1#paths-object */
export function writePaths(paths: Paths, cx: WriteContext): Fields {
  const out = writePathItems(paths.items, cx)!
  putKeywords(out, paths.keywords)
  return finish(out, paths, cx)
}

export function writePathItems(items: ReadonlyMap<string, PathItem> | undefined, cx: WriteContext): Fields | undefined {
  return items && mapValues(items, (item): Json => writePathItem(item, cx))
}

/** https://spec.openapis.org/oas/v3.2.0#path-item-object */
function writePathItem(item: PathItem, cx: WriteContext): Fields {
  const out: Fields = new Map()
  const additional: Fields = new Map()
  put(out, '$ref', item.target && uriOf(item.target, 'ops', item.spelling))
  putKeywords(out, item.keywords)
  put(out, 'parameters', writeParameters(item.params, cx))
  for (const operation of item.operations) {
    const written = writeOperation(operation, cx)
    if (fixedMethods('3.2').includes(operation.method)) out.set(operation.method.toLowerCase(), written)
    else out.set('additionalOperations', additional.set(operation.method, written))
  }
  if (item.spelling?.additionalOperations === 'empty') out.set('additionalOperations', additional)
  return finish(out, item, cx)
}

export function writeParameters(params: Params | undefined, cx: WriteContext): Json | undefined {
  return params?.map((param) => writeParameter(param, cx))
}

const FIRST_KEYWORDS = ['tags', 'summary', 'description'] as const

/** https://spec.openapis.org/oas/v3.1.1#operation-object */
function writeOperation(operation: Operation, cx: WriteContext): Fields {
  const out: Fields = new Map()
  put(out, 'operationId', operation.name)
  for (const key of FIRST_KEYWORDS) put(out, key, operation.keywords[key])
  put(out, 'parameters', writeParameters(operation.params, cx))
  put(out, 'requestBody', operation.body && writeRequestBody(operation.body, cx))
  const responses: Fields = writeResponses(operation.responses, cx) ?? new Map()
  if (operation.responseExtensions) putKeywords(responses, operation.responseExtensions)
  if (responses.size > 0 || operation.spelling?.responses === 'empty') out.set('responses', responses)
  put(out, 'callbacks', writeCallbacks(operation.callbacks, cx))
  putKeywords(out, operation.keywords)
  return finish(out, operation, cx)
}

export function writeResponses(responses: Responses | undefined, cx: WriteContext): Fields | undefined {
  return responses && mapValues(responses, (response, status): Json => writeResponse(response, status, cx))
}

/** https://spec.openapis.org/oas/v3.1.1#callback-object */
export function writeCallbacks(
  callbacks: ReadonlyMap<string, Paths | Reference> | undefined,
  cx: WriteContext,
): Json | undefined {
  const write = (callback: Paths | Reference): Json =>
    callback.kind === 'paths' ? writePaths(callback, cx) : writeReference(callback, undefined, cx)
  return callbacks && mapValues(callbacks, write)
}
