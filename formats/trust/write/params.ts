import type { Param, Params, Reference } from '../../../lib/ast/api.ts'
import { VOCABULARY } from '../../../lib/ast/keywords.ts'
import { isString, put, type Fields, type Json } from '../../../lib/json/json.ts'
import type { Inherited } from '../../../lib/traits/inherited.ts'
import { Block, BlockList } from '../../text/print-yaml.ts'
import { LONG_PARAM_KEYS, writeKey, writeParamKey } from '../short/names.ts'
import { endHolder, putValue, writeReference } from './content.ts'
import { asValue, type WriteContext } from './context.ts'

/** A param with its name among its keys. */
export function writeLongParam(param: Param | Reference, cx: WriteContext): Json {
  if (param.kind === 'reference') return asValue(writeReference(param, 'params', cx), cx)
  const out: Fields = new Map()
  out.set('name', param.name ?? null)
  if (!cx.isShort || param.location !== 'query') out.set('loc', param.location ?? null)
  if (cx.isShort && !param.required) out.set('opt', true)
  // `default` on a param makes it optional, so the default of a required one stays under `schema`.
  const fallback = param.required ? null : (param.type?.keywords.default ?? null)
  const spelling = putValue(out, param, cx, fallback === null ? undefined : 'default')
  if (!param.required && (fallback !== null || !cx.isShort)) out.set('default', fallback)
  return endHolder(out, param, VOCABULARY.param, spelling, cx)
}

/** The path that some params are for. */
export interface Route {
  readonly variables: readonly string[]
  /** What the operation has beside the params that it writes out. Absent where a variable implies no param. */
  readonly inherited?: Inherited
}

export const NO_ROUTE: Route = { variables: [] }

export function writeParams(params: Params | undefined, route: Route, cx: WriteContext): Json | undefined {
  if (cx.isShort) return params || route.inherited ? writeShortParams(params, route, cx) : undefined
  const written = params?.map((param) => writeLongParam(param, cx))
  // References are short, and read well side by side.
  return !written || written.length === 1 || params!.every(({ kind }) => kind === 'reference') ? written : BlockList.from(written)
}

/** One param of the short form. One that has no `key` stands only in a list. */
interface Item {
  readonly key?: string
  readonly value: Json
  readonly param?: Param
}

function writeShortParams(params: Params | undefined, { variables, inherited }: Route, cx: WriteContext): Json | undefined {
  const own = params?.map((param) => itemOf(param, variables, cx)) ?? []
  const items = inherited ? [...own.slice(impliedCount(own, variables, inherited)), ...absent(own, variables, inherited)] : own
  const isEmptyList = params?.length === 0
  if (items.length === 0) return isEmptyList ? [] : undefined
  const keys = new Set(items.map(({ key }) => key))
  // A program that reads YAML into objects would put a key such as `1` first.
  const keepsOrder = items.filter(({ param }) => param).length < 2 || !items.some(({ key }) => /^\d+$/.test(key ?? ''))
  const isMapping = keys.size === items.length && !keys.has(undefined) && keepsOrder
  return isMapping && !isEmptyList ? asMapping(items) : asList(items)
}

function itemOf(param: Param | Reference, variables: readonly string[], cx: WriteContext): Item {
  if (param.kind === 'reference' || param.name === undefined || !param.location) return { value: writeLongParam(param, cx) }
  const out: Fields = new Map()
  const spelling = putValue(out, param, cx, 'default')
  put(out, 'default', param.type?.keywords.default)
  const key = writeParamKey({ name: param.name, optional: !param.required }, param.location, variables)
  return { key, value: asValue(endHolder(out, param, VOCABULARY.param, spelling, cx), cx), param }
}

/** How many params at the start are those that a reader would add for the variables of the path. */
function impliedCount(items: readonly Item[], variables: readonly string[], inherited: Inherited): number {
  if (inherited.hasUnseen || inherited.hasPointer) return 0
  let last = -1
  const end = items.findIndex(({ param, value }) => {
    const at = param?.location === 'path' && value === 'str' ? variables.indexOf(param.name!) : -1
    if (at <= last || inherited.pathParams.has(param!.name!)) return true
    last = at
    return items.some((other) => other.param !== param && isPathParam(other, param!.name!))
  })
  return end < 0 ? items.length : end
}

/** `id: null` keeps a reader from adding a param for a variable that has none. */
function absent(items: readonly Item[], variables: readonly string[], inherited: Inherited): Item[] {
  const lacking = variables.filter((name) => !inherited.pathParams.has(name) && !items.some((item) => isPathParam(item, name)))
  return (inherited.hasPointer ? [] : lacking).map((name) => ({
    key: writeParamKey({ name, optional: false }, 'path', variables),
    value: null,
  }))
}

function isPathParam({ param }: Item, name: string): boolean {
  return param?.location === 'path' && param.name === name
}

/** Some YAML 1.1 readers refuse a `?` in a key between braces. */
function asMapping(items: readonly Item[]): Fields {
  const fitsLine = items.every(({ key, value }) => !key!.includes('?') && (items.length === 1 || isString(value)))
  const entries = items.map(({ key, value }) => [key!, value] as const)
  return fitsLine ? new Map(entries) : new Block(entries)
}

function asList(items: readonly Item[]): Json {
  const written = items.map(({ key, value, param }) => {
    if (key === undefined) return value
    return new Block([[LONG_PARAM_KEYS.includes(key) ? `${param?.location ?? 'path'} ${writeKey(key, false)}` : key, value]])
  })
  return items.every(({ key }) => key === undefined) ? written : BlockList.from(written)
}
