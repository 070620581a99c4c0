import { fields, isString, textOf, type Fields, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { shelve, take } from '../target/step.ts'
import { JSON_TYPE, warn, warnOfIgnored, type Upgrade } from './context.ts'
import { takeBodySchema, takeSchema, upgradeSchema } from './schema.ts'

const STYLES = new Map([
  ['csv', { style: 'form', explode: false }],
  ['ssv', { style: 'spaceDelimited', explode: false }],
  ['pipes', { style: 'pipeDelimited', explode: false }],
  ['multi', { style: 'form', explode: true }],
])

const IGNORED_HEADERS = new Map([
  ['authorization', 'Describe it as a security scheme.'],
  ['accept', 'List its values under "produces".'],
  ['content-type', 'List its values under "consumes".'],
])

/** How an array is sent. Swagger's default is `csv`, which is not the default of 3.0 in a query or a form. */
export function takeStyle(node: Fields, schema: JsonMap, isKeyed: boolean, path: Path, cx: Upgrade): Fields | undefined {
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
  const name = textOf(node.get('name'))
  const remedy = node.get('in') === 'header' ? IGNORED_HEADERS.get(name.toLowerCase()) : undefined
  if (remedy) warnOfIgnored(cx, path, `The header param "${name}"`, remedy)
  const schema = takeSchema(node, path, cx)
  for (const [key, value] of takeStyle(node, schema, node.get('in') === 'query', path, cx) ?? []) node.set(key, value)
  if (node.has('x-example') && !node.has('example')) node.set('example', take(node, 'x-example')!)
  if (node.has('schema')) upgradeSchema(node.get('schema')!, [...path, 'schema'], cx)
  return node.has('schema') && schema.size === 0 ? node : node.set('schema', schema)
}

export function contentOf(types: readonly string[], schema: Json | undefined): Map<string, Fields> {
  return new Map(types.map((type) => [type, fields({ schema })]))
}

export function upgradeBody(node: Fields, consumes: readonly string[] | undefined, path: Path, cx: Upgrade): Fields {
  const [name, schema] = [take(node, 'name'), takeBodySchema(node, path, cx)]
  node.delete('in')
  node.set('content', contentOf(consumes ?? JSON_TYPE, schema))
  // 3.0 has no name for a body; code generators read it from here.
  if (name !== undefined && name !== 'body' && !node.has('x-codegen-request-body-name'))
    node.set('x-codegen-request-body-name', name)
  return node
}
