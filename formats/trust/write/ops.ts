import type { Api, Operation, PathItem, Responses, Trait } from '../../../lib/ast/api.ts'
import { VOCABULARY, withoutKeywords } from '../../../lib/ast/keywords.ts'
import { isSuccess } from '../../../lib/ast/status.ts'
import type { Target } from '../../../lib/ast/type.ts'
import { filterMap } from '../../../lib/collections/collections.ts'
import { equal } from '../../../lib/json/equal.ts'
import { put, type Fields, type Json } from '../../../lib/json/json.ts'
import { scopeOf } from '../../../lib/model-set/scope.ts'
import { inheritedBy, type Inherited } from '../../../lib/traits/inherited.ts'
import { Block, StatusBlock } from '../../text/print-yaml.ts'
import { defaultStatus, isAnswer, isImplied } from '../notation.ts'
import { writeTarget } from '../short/names.ts'
import { isMarked, putResponseHeaders, writeBody, writeResponse } from './content.ts'
import { putEnding, putTarget, spellingOf, type WriteContext } from './context.ts'
import { NO_ROUTE, writeParams } from './params.ts'

/** Where an operation stands. */
export interface Site {
  readonly shared: PathItem
  readonly variables: readonly string[]
  /** Whether its key says its method. */
  readonly isKeyed: boolean
  readonly writeCallbacks: (callbacks: Operation['callbacks'], cx: WriteContext) => Json | undefined
}

export function putMix(out: Fields, traits: readonly Target[] | undefined, cx: WriteContext): void {
  const write = (target: Target): Json =>
    (cx.isShort && writeTarget(target, 'traits', 'traits')) || putTarget(new Map(), target, 'traits')
  put(out, 'mix', traits?.map(write))
}

export function writeOperation(
  operation: Operation,
  { shared, variables, isKeyed, writeCallbacks }: Site,
  cx: WriteContext,
): Fields {
  const { body, keywords } = operation
  const inherited = cx.isShort ? inheritedAt(operation, shared, cx) : undefined
  const out: Fields = new Block()
  put(out, 'name', operation.name)
  if (!isKeyed) out.set('type', operation.method)
  if (!equal(keywords.tags, cx.defaults.tags)) out.set('tags', keywords.tags ?? null)
  putMix(out, operation.traits, cx)
  put(out, 'params', writeParams(operation.params, { variables, inherited: shared.target ? undefined : inherited }, cx))
  if (body) out.set(isMarked(body, cx) ? 'req?' : 'req', writeBody(body, cx))
  if (inherited) putShortResponses(out, operation, inherited, cx)
  else putLongResponses(out, operation, shared, cx)
  put(out, 'callbacks', writeCallbacks(operation.callbacks, cx))
  const rest = withoutKeywords(keywords, 'tags')
  const ending = {
    keywords: hasUsualSecurity(operation, shared, cx) ? withoutKeywords(rest, 'security') : rest,
    extra: operation.extra,
  }
  return putEnding(out, ending, VOCABULARY.operation, spellingOf(operation, cx))
}

/** What an operation has from its path, its traits and the params that it refers to. */
function inheritedAt({ traits, params }: Operation, shared: PathItem, cx: WriteContext): Inherited {
  return inheritedBy([shared, { traits, params: params?.filter(({ kind }) => kind === 'reference') }], cx.scope)
}

function hasUsualSecurity(operation: Operation, shared: PathItem, cx: WriteContext): boolean {
  if (!cx.defaults.security || !equal(operation.keywords.security, cx.defaults.security)) return false
  const { hasSecurity, hasUnseen } = inheritedAt(operation, shared, cx)
  return !hasSecurity && !hasUnseen
}

/** In format 1, an operation that says nothing answers 204, unless a trait with no `src` has a response. */
function putLongResponses(out: Fields, operation: Operation, shared: PathItem, cx: WriteContext): void {
  const traits = [...(shared.traits ?? []), ...(operation.traits ?? [])].filter(({ src }) => src === undefined)
  const statusesIn = (api: Api): string[] => (traits.length > 0 ? [...inheritedBy([{ traits }], scopeOf(api)).statuses] : [])
  const isSilent = isImplied(operation.responses) && !operation.responseExtensions && !cx.fileSpelling.description
  if (isSilent && statusesIn(cx.scope.api).length === 0) return
  putResponses(out, operation, operation.responses, cx)
  // This says that the operation has none of its own on purpose.
  if (!out.has('res') && !out.has('responses') && !statusesIn(cx.api).some(isAnswer)) out.set('responses', new Map())
}

/** In the short form, an operation answers 204 unless it or a trait has another success, or it says `res: null`. */
function putShortResponses(out: Fields, operation: Operation, inherited: Inherited, cx: WriteContext): void {
  const { responses } = operation
  const answers = filterMap(responses ?? (new Map() as Responses), (_, status) => isAnswer(status))
  const inheritsAnswer = [...inherited.statuses].some(isAnswer)
  if (answers.size === 0 && !inheritsAnswer) out.set('res', null)
  const isSilent = isImplied(answers) && !inheritsAnswer && !inherited.hasUnseen && !cx.fileSpelling.description
  putResponses(out, operation, isSilent ? filterMap(responses!, (_, status) => !isAnswer(status)) : responses, cx)
}

function putResponses(
  out: Fields,
  { method, responseExtensions }: Operation,
  responses: Responses | undefined,
  cx: WriteContext,
): void {
  const main = [...(responses?.keys() ?? [])].find(isSuccess)
  if (main !== undefined) {
    const response = responses!.get(main)!
    const res: Fields = new Map()
    if (main !== defaultStatus(method, response)) res.set('status', main === '2XX' ? main : Number(main))
    out.set('res', writeResponse(response, cx, res))
  }
  const others = writeResponses(responses && filterMap(responses, (_, status) => status !== main), cx)
  for (const [key, value] of Object.entries<Json>(responseExtensions ?? {})) others.set(key, value)
  if (others.size > 0) out.set('responses', others)
}

function writeResponses(responses: Responses | undefined, cx: WriteContext): Fields {
  const out = new StatusBlock()
  responses?.forEach((response, status) => out.set(status, writeResponse(response, cx)))
  return out
}

export function writeTrait(trait: Trait, cx: WriteContext): Fields {
  const out: Fields = new Block()
  putMix(out, trait.traits, cx)
  put(out, 'params', writeParams(trait.params, NO_ROUTE, cx))
  putResponseHeaders(out, trait.headers, cx)
  put(out, 'responses', trait.responses && writeResponses(trait.responses, cx))
  return putEnding(out, trait, VOCABULARY.trait, spellingOf(trait, cx))
}
