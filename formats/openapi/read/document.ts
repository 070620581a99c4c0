import { dialectOf, type Api, type Components } from '../../../lib/ast/api.ts'
import { VOCABULARY } from '../../../lib/ast/keywords.ts'
import { paramsIn } from '../../../lib/ast/rewrite-type.ts'
import { respell, type Spelling } from '../../../lib/ast/spelling.ts'
import type { Def } from '../../../lib/ast/type.ts'
import { filterMap, isEmpty, mapValues, type Mutable } from '../../../lib/collections/collections.ts'
import { resolveFile } from '../../../lib/model-set/file-path.ts'
import { isMap, isNumeric, isStringList, mapAt, textOf, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { HINT, isSchema } from '../json-types.ts'
import { SECTION_PATHS, type ReferableSection } from '../reference-uri.ts'
import { requiresPaths } from '../write/document.ts'
import { addImplicitVariants } from './adt.ts'
import { readContent, readHeaders, readParameter, readRequestBody, readResponse } from './content.ts'
import { Rest, traced, type ReadContext } from './context.ts'
import { generatedFrom, type Hints } from './hints.ts'
import { NamedSchemas } from './named-schemas.ts'
import { readCallbacks, readPathItem, readPaths, readTrait } from './paths.ts'
import { readSchema } from './schema.ts'

export interface ReadOptions {
  /** Whether nodes remember their source. */
  readonly trace?: boolean
  /** The documents of its set, and its own name there. Without a set, another file is taken to have what is asked of it. */
  readonly set?: { readonly file: string; readonly documents: ReadonlyMap<string, JsonMap>; readonly namedSchemas: NamedSchemas }
}

/** The version of a document that states none. */
const ASSUMED_VERSION = '3.1.0'

/** https://spec.openapis.org/oas/v3.2.0#openapi-object */
export function readRoot(source: JsonMap, hints: Hints | undefined, options: ReadOptions): Api {
  const stated = source.get('openapi')
  const version = stated === undefined ? ASSUMED_VERSION : textOf(stated)
  const cx = contextFor(source, version, hints, options)
  const rest = new Rest(VOCABULARY.api)
  const api: Mutable<Api> = { kind: 'api', version, keywords: rest.keywords }
  for (const [key, value] of source) {
    if (key === 'paths') api.paths = rest.one(key, value, (paths) => readPaths(paths, cx))
    else if (key === 'webhooks') api.webhooks = rest.map(key, value, (item) => readPathItem(item, cx))
    else if (key === 'components' && isMap(value)) readComponents(api, value, cx)
    else if (key !== 'openapi' && !(key === HINT && hints?.isHint(source))) rest.add(key, value)
  }
  const needsPaths = requiresPaths(cx.dialect, isMap(source.get('components')) || api.webhooks !== undefined)
  let spelling: Spelling | undefined = respell(
    undefined,
    'openapi',
    stated === undefined ? 'omitted' : isNumeric(stated) ? 'number' : undefined,
  )
  if (!rest.keywords.info) spelling = respell(spelling, 'info', 'omitted')
  if (needsPaths && !api.paths) spelling = respell(spelling, 'paths', 'omitted')
  if (needsPaths && mapAt(source, 'paths')?.size === 0) api.paths = undefined
  if (hints) readDefinitions(api, hints, cx)
  return traced({ ...api, keywords: rest.keywords, spelling, extra: rest.extra }, source, cx)
}

function contextFor(
  source: JsonMap,
  version: string,
  hints: Hints | undefined,
  { trace = false, set }: ReadOptions,
): ReadContext {
  const exists = (section: ReferableSection, name: string, file = ''): boolean => {
    if (file !== '' && !set) return true
    const found = mapAt(file === '' ? source : set!.documents.get(resolveFile(set!.file, file)), ...SECTION_PATHS[section])?.get(
      name,
    )
    // Within one file, Trust has no name for a path item.
    if (section !== 'defs') return isMap(found) && (section !== 'ops' || file !== '')
    return (
      found !== undefined && isSchema(found) && !(file === '' ? hints?.isGenerated(found) : generatedFrom(found) !== undefined)
    )
  }
  const namedSchemas = set?.namedSchemas ?? new NamedSchemas(new Map([['', source]]))
  return {
    dialect: dialectOf(version) ?? '3.1',
    exists,
    namedSchemas,
    file: set?.file ?? '',
    hints,
    trace,
    targets: new Map(),
    readSchema,
  }
}

/** https://spec.openapis.org/oas/v3.2.0#components-object */
function readComponents(api: Mutable<Api>, source: JsonMap, cx: ReadContext): void {
  const rest = new Rest(VOCABULARY.components)
  const others: Mutable<Omit<Components, 'keywords'>> = {}
  for (const [key, value] of source) {
    if (key === 'schemas') api.defs = readDefs(rest, value, cx)
    else if (key === 'parameters') api.params = rest.map(key, value, (param) => readParameter(param, cx))
    else if (key === 'requestBodies') api.bodies = rest.map(key, value, (body) => readRequestBody(body, cx))
    else if (key === 'responses') api.responses = rest.map(key, value, (response) => readResponse(response, undefined, cx))
    else if (key === 'headers') api.headers = readHeaders(rest, value, cx)
    else if (key === 'callbacks') others.callbacks = readCallbacks(rest, value, cx)
    else if (key === 'pathItems') others.pathItems = rest.map(key, value, (item) => readPathItem(item, cx))
    else if (key === 'mediaTypes') others.mediaTypes = readContent(rest, key, value, cx)
    else rest.add(key, value)
  }
  const { keywords, extra } = rest
  if (source.size === 0 || extra || !isEmpty(keywords) || !isEmpty(others))
    api.components = traced({ ...others, keywords, extra }, source, cx)
}

function readDefs(rest: Rest<typeof VOCABULARY.components>, value: Json, cx: ReadContext): Map<string, Def> | undefined {
  const written = cx.hints?.generics.size && isMap(value) ? filterMap(value, (schema) => !cx.hints!.isGenerated(schema)) : value
  const defs = rest.entries('schemas', written, (schema, name): Def | undefined =>
    isSchema(schema) ? { type: readSchema(schema, cx, name) } : undefined,
  )
  if (defs) addImplicitVariants(defs)
  return defs
}

/** Takes the generics and traits from the hint at the root. */
function readDefinitions(api: Mutable<Api>, { generics, params: orders, traits }: Hints, cx: ReadContext): void {
  const defs = new Map<string, Def>()
  for (const [name, schema] of generics) {
    if (!isMap(schema)) continue
    const type = readSchema(schema, { ...cx, within: 'generic' }, name)
    const [used, order] = [paramsIn(type), orders.get(name)]
    const params = [...new Set([...(isStringList(order) ? order.filter((param) => used.includes(param)) : []), ...used])]
    if (params.length > 0) defs.set(name, { type, params })
  }
  if (defs.size > 0) api.defs = new Map([...defs, ...(api.defs ?? [])])
  const sources = filterMap(traits, isMap) as Map<string, JsonMap>
  if (sources.size > 0) api.traits = mapValues(sources, (trait) => readTrait(trait, { ...cx, within: 'hint' }))
}
