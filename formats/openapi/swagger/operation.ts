import { isExtension } from '../../../lib/ast/keywords.ts'
import { equal } from '../../../lib/json/equal.ts'
import { cloneJson } from '../../../lib/json/clone.ts'
import {
  fields,
  isMap,
  isStringList,
  listAt,
  mapAt,
  put,
  type Fields,
  type Json,
  type JsonMap,
  type Path,
} from '../../../lib/json/json.ts'
import { take } from '../target/step.ts'
import { METHOD_KEYS } from '../walk.ts'
import { JSON_TYPE, mediaTypesOf, referredTo, warn, type Upgrade } from './context.ts'
import { contentOf, formBody, upgradeBody, upgradeValue, type Located } from './parameter.ts'
import { upgradeSchema } from './schema.ts'

export function serversOf(original: JsonMap, schemes: Json | undefined): Json[] | undefined {
  const [host, base = ''] = [original.get('host'), original.get('basePath')] as (string | undefined)[]
  if (host === undefined) return base === '' ? undefined : [fields({ url: base })]
  // Without a scheme, that of the document's own address holds.
  const prefixes = isStringList(schemes) && schemes.length > 0 ? schemes.map((scheme) => `${scheme}:`) : ['']
  return prefixes.map((prefix) => fields({ url: `${prefix}//${host}${base}` }))
}

/** A param of the body, as it stands in its list and as what it leads to. */
interface BodyParam extends Located {
  readonly written: Fields
}

/** Upgrades the params that stay params, and takes out those that make the body. */
function takeBodyParams(owner: Fields, path: Path, cx: Upgrade): BodyParam[] {
  const ofBody: BodyParam[] = []
  const all = listAt(owner, 'parameters')
  const kept = all.filter((written, index) => {
    if (!isMap(written)) return true
    const node = referredTo(written, cx) ?? written
    const isBody = node.get('in') === 'body' || node.get('in') === 'formData'
    if (isBody) ofBody.push({ written: written as Fields, node, path: [...path, 'parameters', index] })
    else upgradeValue(written as Fields, [...path, 'parameters', index], cx)
    return !isBody
  })
  if (kept.length > 0) owner.set('parameters', kept)
  else if (all.length > 0) owner.delete('parameters')
  return ofBody
}

export function upgradePathItem(item: Fields, path: Path, cx: Upgrade): void {
  const shared = takeBodyParams(item, path, cx)
  for (const method of METHOD_KEYS) {
    const operation = mapAt(item, method) as Fields | undefined
    const inherited = shared.map((param) => ({ ...param, written: cloneJson(param.written) }))
    if (operation) upgradeOperation(operation, inherited, [...path, method], cx)
  }
}

function upgradeOperation(operation: Fields, shared: readonly BodyParam[], path: Path, cx: Upgrade): void {
  const consumes = mediaTypesOf(operation, 'consumes') ?? cx.consumes
  const produces = mediaTypesOf(operation, 'produces') ?? cx.produces
  const schemes = take(operation, 'schemes')
  for (const key of ['consumes', 'produces']) operation.delete(key)
  if (schemes !== undefined && !equal(schemes, cx.original.get('schemes')))
    put(operation, 'servers', serversOf(cx.original, schemes))
  const keyOf = ({ node }: BodyParam): Json | undefined => (node.get('in') === 'body' ? undefined : node.get('name'))
  const own = takeBodyParams(operation, path, cx)
  const params = [...shared.filter((param) => !own.some((other) => keyOf(other) === keyOf(param))), ...own]
  put(operation, 'requestBody', bodyOf(params, consumes, cx))
  const responses = (mapAt(operation, 'responses') ?? new Map()) as Fields
  for (const [status, response] of responses) {
    if (!isMap(response) || isExtension(status)) continue
    // A shared response has the document's media types, so an operation with its own needs a copy.
    const target = equal(produces, cx.produces) ? undefined : referredTo(response, cx)
    const node = (target?.has('schema') ? cloneJson(target) : response) as Fields
    responses.set(status, upgradeResponse(node, produces, [...path, 'responses', status], cx))
  }
}

function bodyOf(params: readonly BodyParam[], consumes: readonly string[] | undefined, cx: Upgrade): Json | undefined {
  const body = params.findLast(({ node }) => node.get('in') === 'body')
  if (!body) return params.length > 0 ? formBody(params, consumes, cx) : undefined
  for (const other of params) if (other !== body) warn(cx, other.path, 'a second body in one operation', 'It is left out.')
  if (!body.written.has('$ref')) return upgradeBody(body.written, consumes)
  return equal(consumes, cx.consumes) ? body.written : upgradeBody(cloneJson(body.node) as Fields, consumes)
}

export function upgradeResponse(node: Fields, produces: readonly string[] | undefined, path: Path, cx: Upgrade): Fields {
  if (node.has('$ref')) return node
  const schema = take(node, 'schema')
  const content = contentOf(schema === undefined ? [] : (produces ?? JSON_TYPE), schema && upgradeSchema(schema))
  const examples = mapAt(node, 'examples')
  for (const [type, example] of examples ?? [])
    content.set(type, (content.get(type) ?? fields({ schema })).set('example', example))
  if (examples) node.delete('examples')
  if (content.size > 0) node.set('content', content)
  for (const [name, header] of mapAt(node, 'headers') ?? [])
    if (isMap(header)) upgradeValue(header as Fields, [...path, 'headers', name], cx)
  return node
}
