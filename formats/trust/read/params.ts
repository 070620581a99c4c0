import { LOCATIONS, type Location, type Param, type Params, type Reference } from '../../../lib/ast/api.ts'
import { VOCABULARY } from '../../../lib/ast/keywords.ts'
import { addNew } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Container } from '../../../lib/diagnostics/finding.ts'
import { StandIn } from '../../../lib/diagnostics/trace.ts'
import { isMap, isString, type Json } from '../../../lib/json/json.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { asParamKey, doubtMark, withOpt } from '../advice/doubts.ts'
import { doubtLocation, doubtVariable } from '../advice/route-doubts.ts'
import { LONG_PARAM_KEYS, readParamKey } from '../short/names.ts'
import { readReference, readRequired, readValue } from './content.ts'
import { settle, type ReadContext } from './context.ts'
import type { Entries } from './entries.ts'
import { holderForm, readHeld } from './holder.ts'
import { referenceNode, typedNode } from './text.ts'

const PARAM = holderForm('parameter', 'a param', VOCABULARY.param)

export interface ReadParams {
  readonly params: Params | undefined
  /** Variables of the path that are said to have no param. */
  readonly absent: readonly string[]
}

/** One entry of `params`, with the mapping or list that holds it. */
interface Item {
  readonly value: Json
  readonly within: Container
  readonly key: string | number
}

/** `variables` are those of the path that the params are for. */
export function readParams(owner: Entries, variables: readonly string[], cx: ReadContext): ReadParams {
  const written = owner.get('params')
  const mapping = cx.isShort && isMap(written) ? written : undefined
  const list = mapping ? undefined : owner.list('params')
  const items = mapping
    ? [...mapping].map(([key, value]) => ({ value, within: mapping, key }))
    : list?.map((value, index) => itemOf(value, list, index, cx))
  const [params, absent, seen] = [[] as (Param | Reference)[], [] as string[], new Set<string>()]
  for (const item of items ?? []) {
    const lacking = isString(item.key) && item.value === null ? readParamKey(item.key, variables) : undefined
    if (lacking?.location === 'path' && variables.includes(lacking.name)) {
      absent.push(lacking.name)
      continue
    }
    const param = readItem(item, owner, variables, cx)
    if (param.kind === 'parameter' && param.name !== undefined && !addNew(seen, `${param.location} ${param.name}`)) {
      const diagnostic = problem('repeated-name', 'params', param.name)
      if (isMap(item.value) && !isString(item.key)) owner.reportIn(item.value, diagnostic, 'name', true)
      else owner.reportIn(item.within, diagnostic, item.key)
    }
    if (param.kind === 'parameter' && param.location === 'path' && variables.length > 0 && param.name !== undefined)
      owner.doubt(doubtVariable(param.name, variables), item.key, item.within)
    params.push(param)
  }
  return { params: list || params.length > 0 ? params : undefined, absent }
}

/** In the short form, a mapping with one key that is not of the long form is a param under that key. */
function itemOf(value: Json, within: Container, key: string | number, cx: ReadContext): Item {
  const [only] = cx.isShort && isMap(value) && value.size === 1 ? value : []
  return only && !LONG_PARAM_KEYS.includes(only[0])
    ? { value: only[1], within: value as Container, key: only[0] }
    : { value, within, key }
}

function readItem(
  { value, within, key }: Item,
  owner: Entries,
  variables: readonly string[],
  cx: ReadContext,
): Param | Reference {
  if (!isString(key)) return readLongParam(referenceNode(value, owner, within, key, 'params', cx), variables, cx)
  const { name, location, optional } = readParamKey(key, variables)
  const entries = typedNode(value, owner, within, key, cx)
  if (name.includes(' ')) owner.doubt(doubtLocation(name), key, within)
  for (const own of ['name', 'loc'].filter((one) => entries.has(one))) entries.report(problem('said-by-key', own, key), own)
  return readParam(
    entries,
    { name, location, fallback: entries.get('default'), isRequired: readRequired(entries, optional) ?? true },
    cx,
  )
}

/** A param under the root's `params`, which is in the long form or has one key. */
export function readSharedParam(
  value: Json,
  owner: Entries,
  within: Container,
  name: string,
  cx: ReadContext,
): Param | Reference {
  const item = itemOf(value, within, name, cx)
  return item.within === within
    ? readLongParam(referenceNode(value, owner, within, name, 'params', cx), [], cx)
    : readItem(item, owner, [], cx)
}

/** The param that a variable of a path has when none is written. */
export function impliedParam(name: string, operation: Entries, cx: ReadContext): Param {
  const entries = operation.node(new StandIn(operation.site, 'params').set('type', 'str'), operation.site, 'params')
  return readParam(entries, { name, location: 'path', fallback: undefined, isRequired: true }, cx)
}

/** A param with `name` among its keys means the same in both formats: it is optional if it has a `default`. */
function readLongParam(entries: Entries, variables: readonly string[], cx: ReadContext): Param | Reference {
  const reference = readReference(entries, 'params', cx)
  if (reference) return reference
  entries.require('name', 'this param')
  const name = entries.get('name') === null ? undefined : entries.text('name')
  const isRequired = readRequired(entries) ?? !entries.has('default')
  if (name !== undefined && isRequired) entries.doubt(doubtMark(name, cx.isShort ? asParamKey : withOpt), 'name')
  if (name !== undefined && !entries.has('loc') && !entries.has('in') && variables.includes(name))
    entries.doubt(problem('param-in-query', name, 'Add "loc: path", or "loc: query" if it is another param.'), 'name')
  return readParam(
    entries,
    { name, location: readLocation(entries), fallback: entries.get('default') ?? undefined, isRequired },
    cx,
  )
}

interface Stated {
  readonly name: string | undefined
  readonly location: Location | undefined
  /** The default of its type. */
  readonly fallback: Json | undefined
  readonly isRequired: boolean
}

function readParam(entries: Entries, { name, location, fallback, isRequired }: Stated, cx: ReadContext): Param {
  cx.trail.push(name ?? '')
  const held = readHeld(entries, PARAM, cx, fallback)
  cx.trail.pop()
  const { own, spelling } = held
  if (location === 'path' && !isRequired) {
    const stated = ['required', 'opt'].find((key) => own.has(key))
    const remedy = stated
      ? `Remove "${stated}".`
      : own.has('name')
        ? 'Remove "default", or move it under "schema".'
        : 'Remove the "?".'
    own.report(problem('not-openapi', 'A path param cannot be optional, so it is written as required.', remedy))
  }
  const required = isRequired || location === 'path'
  const ending = { keywords: own.keywords(PARAM), spelling, extra: own.mapping('extra') }
  return settle<Param>({ kind: 'parameter', name, location, required, ...readValue(held, cx), ...ending }, own, cx)
}

function readLocation(entries: Entries): Location | undefined {
  if (entries.get('loc') === null) return undefined
  const word = entries.text('loc') ?? 'query'
  if (LOCATIONS.includes(word as Location)) return word as Location
  entries.reportValue(
    problem('unknown-word', word, 'a location', nearest(word, LOCATIONS), `Use one of ${LOCATIONS.join(', ')}.`),
    'loc',
  )
  return 'query'
}
