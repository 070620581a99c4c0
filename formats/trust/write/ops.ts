import type { Exchange, Operation, PathItem, Paths, Reference, Responses, Trait } from '../../../lib/ast/api.ts'
import { VOCABULARY, withoutKeywords } from '../../../lib/ast/keywords.ts'
import { saysMore } from '../../../lib/ast/queries.ts'
import { filterMap } from '../../../lib/collections/collections.ts'
import { equal } from '../../../lib/json/equal.ts'
import { put, type Fields, type Json } from '../../../lib/json/json.ts'
import { isSuccess } from '../../../lib/ast/status.ts'
import { Block, BlockList, StatusBlock } from '../../text/print-yaml.ts'
import { defaultStatus, isImplied } from '../notation.ts'
import { writeBody, writeParam, writeReference, writeResponse } from './content.ts'
import { blockOf, putEnding, putTarget, spellingOf, type WriteContext } from './context.ts'

export function writePaths(paths: Paths, cx: WriteContext): Fields {
  const out = writePathItems(paths.items, cx)!
  for (const [key, value] of Object.entries(paths.keywords)) out.set(key, value)
  // A path may itself be called `extra`. It is then a list, and this key gets a dot before it.
  let key = 'extra'
  while (out.has(key)) key = `.${key}`
  put(out, key, paths.extra)
  return out
}

export function writePathItems(items: ReadonlyMap<string, PathItem> | undefined, cx: WriteContext): Block | undefined {
  return blockOf(items, (item) => {
    const operations: Json[] = item.operations.map((operation) => writeOperation(operation, cx))
    return saysMore(item) ? [writeShared(item, cx), ...operations] : operations
  })
}

function writeShared(item: PathItem, cx: WriteContext): Fields {
  const out: Fields = item.params?.length ? new Block() : new Map()
  out.set('type', 'ALL')
  if (item.target) putTarget(out, item.target, 'ops')
  putParams(out, item, cx)
  return putEnding(out, item, VOCABULARY.pathItem, spellingOf(item, cx))
}

function putParams(out: Fields, { traits, params }: Exchange, cx: WriteContext): void {
  put(
    out,
    'mix',
    traits?.map((target) => putTarget(new Map(), target, 'traits')),
  )
  if (!params) return
  const written = params.map((param) => writeParam(param, cx))
  // References are short, and read well side by side.
  out.set(
    'params',
    params.length === 1 || params.every((param) => param.kind === 'reference') ? written : BlockList.from(written),
  )
}

function writeOperation(operation: Operation, cx: WriteContext): Fields {
  const out: Fields = new Block()
  put(out, 'name', operation.name)
  out.set('type', operation.method)
  const { tags } = operation.keywords
  if (!equal(tags, cx.defaults.tags)) out.set('tags', tags ?? null)
  putParams(out, operation, cx)
  put(out, 'req', operation.body && writeBody(operation.body, cx))
  putResponses(out, operation, cx)
  put(out, 'callbacks', writeCallbacks(operation.callbacks, cx))
  const ending = { keywords: withoutKeywords(operation.keywords, 'tags'), extra: operation.extra }
  return putEnding(out, ending, VOCABULARY.operation, spellingOf(operation, cx))
}

function putResponses(out: Fields, operation: Operation, cx: WriteContext): void {
  const { responses, responseExtensions } = operation
  const inherits = cx.inheritsResponses(operation)
  if (isImplied(responses) && !inherits && !responseExtensions && !cx.fileSpelling.description) return
  const main = [...(responses?.keys() ?? [])].find(isSuccess)
  if (main !== undefined) {
    const response = responses!.get(main)!
    const res: Fields = new Map()
    if (main !== defaultStatus(operation.method, response)) res.set('status', main === '2XX' ? main : Number(main))
    out.set('res', writeResponse(response, cx, res))
  }
  const others = writeResponses(responses && filterMap(responses, (_, status) => status !== main), cx)
  for (const [key, value] of Object.entries<Json>(responseExtensions ?? {})) others.set(key, value)
  // `responses: {}` says that there are none, where saying nothing would imply a 204.
  if (others.size > 0 || (main === undefined && !inherits)) out.set('responses', others)
}

function writeResponses(responses: Responses | undefined, cx: WriteContext): Fields {
  const out = new StatusBlock()
  responses?.forEach((response, status) => out.set(status, writeResponse(response, cx)))
  return out
}

export function writeTrait(trait: Trait, cx: WriteContext): Fields {
  const out: Fields = new Block()
  putParams(out, trait, cx)
  put(out, 'responses', trait.responses && writeResponses(trait.responses, cx))
  return putEnding(out, trait, VOCABULARY.reference, spellingOf(trait, cx))
}

export function writeCallbacks(
  callbacks: ReadonlyMap<string, Paths | Reference> | undefined,
  cx: WriteContext,
): Json | undefined {
  const inside = callbacks && withoutTags(cx)
  return blockOf(callbacks, (callback) =>
    callback.kind === 'paths' ? writePaths(callback, inside!) : writeReference(callback, undefined, cx),
  )
}

/** The default tags are for the API's own operations, and not for those of a callback or a component. */
export function withoutTags(cx: WriteContext): WriteContext {
  return { ...cx, defaults: { ...cx.defaults, tags: undefined } }
}
