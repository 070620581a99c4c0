import { cloneJson } from '../../../lib/json/clone.ts'
import {
  fields,
  isString,
  put,
  valueAt,
  textOf,
  type Fields,
  type Json,
  type JsonMap,
  type Path,
} from '../../../lib/json/json.ts'
import { shelve, take } from '../target/step.ts'
import { JSON_TYPE, refill, warn, type Upgrade } from './context.ts'
import { takeSchema, upgradeSchema } from './schema.ts'

const STYLES = new Map([
  ['csv', { style: 'form', explode: false }],
  ['ssv', { style: 'spaceDelimited', explode: false }],
  ['pipes', { style: 'pipeDelimited', explode: false }],
  ['multi', { style: 'form', explode: true }],
])

/** How an array is sent. Swagger's default is `csv`, which is not the default of 3.0 in a query or a form. */
function takeStyle(node: Fields, schema: JsonMap, isKeyed: boolean, path: Path, cx: Upgrade): Fields | undefined {
  const format = node.get('collectionFormat') ?? 'csv'
  const style = isString(format) && isKeyed ? STYLES.get(format) : undefined
  if (schema.get('type') === 'array' && !style && format !== 'csv') {
    warn(cx, [...path, 'collectionFormat'], 'this "collectionFormat" here', `It stays as "${shelve(node, 'collectionFormat')}".`)
  }
  node.delete('collectionFormat')
  return style && schema.get('type') === 'array' ? fields(style) : undefined
}

/** Upgrades a param that is not part of the body, or a header, in place. */
export function upgradeValue(node: Fields, path: Path, cx: Upgrade): Fields {
  if (node.has('$ref')) return node
  const schema = takeSchema(node)
  for (const [key, value] of takeStyle(node, schema, node.get('in') === 'query', path, cx) ?? []) node.set(key, value)
  if (node.has('x-example') && !node.has('example')) node.set('example', take(node, 'x-example')!)
  if (node.has('schema')) upgradeSchema(node.get('schema')!)
  return node.has('schema') && schema.size === 0 ? node : node.set('schema', schema)
}

export function contentOf(types: readonly string[], schema: Json | undefined): Map<string, Fields> {
  return new Map(types.map((type) => [type, fields({ schema })]))
}

export function upgradeBody(node: Fields, consumes: readonly string[] | undefined): Fields {
  const [name, schema] = [take(node, 'name'), take(node, 'schema')]
  node.delete('in')
  node.set('content', contentOf(consumes ?? JSON_TYPE, schema && upgradeSchema(schema)))
  // 3.0 has no name for a body; code generators read it from here.
  if (name !== undefined && name !== 'body' && !node.has('x-codegen-request-body-name'))
    node.set('x-codegen-request-body-name', name)
  return node
}

const URLENCODED = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

export interface Located {
  readonly node: JsonMap
  readonly path: Path
}

/** The `formData` params of an operation become the properties of one object. */
export function formBody(params: readonly Located[], consumes: readonly string[] | undefined, cx: Upgrade): Fields {
  const [properties, encoding]: [Fields, Fields] = [new Map(), new Map()]
  const required: string[] = []
  for (const { node, path } of params) {
    const rest = cloneJson(node) as Fields
    const name = textOf(take(rest, 'name'))
    const schema = takeSchema(rest)
    const isFiles = valueAt(schema, ['items', 'format']) === 'binary'
    const style = takeStyle(rest, schema, true, path, cx)
    if (!isFiles) put(encoding, name, style)
    if (take(rest, 'required') === true) required.push(name)
    rest.delete('in')
    if (rest.has('allowEmptyValue')) shelve(rest, 'allowEmptyValue')
    properties.set(name, refill(schema, [...schema, ...rest]))
  }
  const hasFile = params.some(({ node }) => node.get('type') === 'file')
  const forms = consumes?.filter((type) => type.startsWith(URLENCODED) || type.startsWith(MULTIPART)) ?? []
  const schema = fields({ type: 'object', required: required.length > 0 ? required : undefined, properties })
  const content = contentOf(forms.length > 0 ? forms : [hasFile ? MULTIPART : URLENCODED], schema)
  if (encoding.size > 0) for (const media of content.values()) media.set('encoding', encoding)
  return fields({ required: required.length > 0 || undefined, content })
}
