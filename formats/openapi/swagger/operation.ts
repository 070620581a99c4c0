import { isExtension } from '../../../lib/ast/keywords.ts'
import { cloneJson } from '../../../lib/json/clone.ts'
import { fields, isMap, listAt, mapAt, put, type Fields, type Json, type Path } from '../../../lib/json/json.ts'
import { BODILESS_METHODS } from '../target/bodies.ts'
import { renameSchemes } from '../target/security.ts'
import { METHOD_KEYS } from '../walk.ts'
import { JSON_TYPE, mediaTypesOf, referredTo, refill, sharesMediaTypes, warn, warnOfIgnored, type Upgrade } from './context.ts'
import { formBody, type Located } from './form.ts'
import { contentOf, upgradeBody, upgradeValue } from './parameter.ts'
import { takeBodySchema } from './schema.ts'
import { upgradeOwnSchemes } from './servers.ts'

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
  const consumes = mediaTypesOf(operation, 'consumes', cx.consumes)
  const produces = mediaTypesOf(operation, 'produces', cx.produces)
  for (const key of ['consumes', 'produces']) operation.delete(key)
  upgradeOwnSchemes(operation, path, cx)
  renameSchemes(operation, cx.schemeName)
  const keyOf = ({ node }: BodyParam): Json | undefined => (node.get('in') === 'body' ? undefined : node.get('name'))
  const own = takeBodyParams(operation, path, cx)
  const params = [...shared.filter((param) => !own.some((other) => keyOf(other) === keyOf(param))), ...own]
  put(operation, 'requestBody', bodyOf(params, consumes, cx))
  const method = String(path.at(-1))
  if (params.length > 0 && BODILESS_METHODS.includes(method))
    warnOfIgnored(cx, params.at(-1)!.path, `The body of a ${method.toUpperCase()} request`)
  for (const [status, response] of mapAt(operation, 'responses') ?? []) {
    if (!isMap(response) || isExtension(status)) continue
    // A shared response has the media types of its own place, so an operation with others needs a copy.
    const target = referredTo(response, cx)
    if (target?.has('schema') && !sharesMediaTypes(response, 'produces', produces, cx))
      refill(response as Fields, cloneJson(target))
    upgradeResponse(response as Fields, produces, [...path, 'responses', status], cx)
  }
}

function bodyOf(params: readonly BodyParam[], consumes: readonly string[] | undefined, cx: Upgrade): Json | undefined {
  const body = params.findLast(({ node }) => node.get('in') === 'body')
  if (!body) return params.length > 0 ? formBody(params, consumes, cx) : undefined
  for (const other of params) if (other !== body) warn(cx, other.path, 'a second body in one operation', 'It is left out.')
  if (!body.written.has('$ref')) return upgradeBody(body.written, consumes, body.path, cx)
  if (sharesMediaTypes(body.written, 'consumes', consumes, cx)) return body.written
  return upgradeBody(refill(body.written, cloneJson(body.node)), consumes, body.path, cx)
}

export function upgradeResponse(node: Fields, produces: readonly string[] | undefined, path: Path, cx: Upgrade): Fields {
  if (node.has('$ref')) return node
  const schema = takeBodySchema(node, path, cx)
  const content = contentOf(schema === undefined ? [] : (produces ?? JSON_TYPE), schema)
  const examples = mapAt(node, 'examples')
  for (const [type, example] of examples ?? [])
    content.set(type, (content.get(type) ?? fields({ schema })).set('example', example))
  if (examples) node.delete('examples')
  if (content.size > 0) node.set('content', content)
  for (const [name, header] of mapAt(node, 'headers') ?? []) {
    if (isMap(header)) upgradeValue(header as Fields, [...path, 'headers', name], cx)
    if (name.toLowerCase() === 'content-type')
      warnOfIgnored(cx, [...path, 'headers', name], `The response header "${name}"`, 'List its values under "produces".')
  }
  return node
}
