import { isExtension } from '../../../lib/ast/keywords.ts'
import { fields, isList, isMap, isString, listAt, valueAt, type Fields, type Json, type Path } from '../../../lib/json/json.ts'
import { shelve, take } from '../target/step.ts'
import { walk } from '../walk.ts'
import { warn, type Upgrade } from './context.ts'

/** Upgrades a schema and those inside it, in place. `path` is its place in the Swagger document. */
export function upgradeSchema(schema: Json, path: Path, cx: Upgrade): Json {
  walk(schema, 'schema', (node, kind, inner) => {
    if (kind !== 'schema') return
    if (isList(node.get('items'))) upgradeTuple(node, [...path, ...inner, 'items'], cx)
    upgradeKeywords(node)
  })
  return schema
}

function upgradeKeywords(node: Fields): void {
  if (node.get('type') === 'file') node.set('type', 'string').set('format', 'binary')
  if (isString(node.get('discriminator'))) node.set('discriminator', fields({ propertyName: node.get('discriminator') }))
  const type = node.get('type')
  if (isList(type) || type === 'null') upgradeTypeList(node, isList(type) ? type : [type])
  if (node.get('type') === 'array' && !node.has('items')) node.set('items', new Map())
  if (typeof node.get('x-nullable') === 'boolean' && !node.has('nullable')) upgradeNullable(node)
}

/** `x-nullable` means "or null". `nullable` does not get null past an `enum`, and beside `$ref` it is ignored. */
function upgradeNullable(node: Fields): void {
  const nullable = take(node, 'x-nullable')!
  if (nullable && node.has('$ref')) {
    // The other siblings were ignored, and stay where they still are.
    const keys = [...node.keys()].filter((key) => key !== 'title' && key !== 'description' && !isExtension(key))
    node.set('allOf', [new Map(keys.map((key) => [key, take(node, key)!]))])
  }
  const values = node.get('enum')
  if (nullable && isList(values) && !values.includes(null)) node.set('enum', [...values, null])
  const [typed] = node.has('type') ? [] : listAt(node, 'anyOf').filter((member) => isMap(member) && member.has('type'))
  if (nullable && typed) (typed as Fields).set('nullable', true)
  node.set('nullable', nullable)
}

/** 3.0 has one schema for all items, so it has to admit each position, and whatever may follow the last. */
function upgradeTuple(node: Fields, path: Path, cx: Upgrade): void {
  const items = listAt(node, 'items')
  const isBounded = Number(node.get('maxItems') ?? Infinity) <= items.length
  const rest = isBounded ? false : (node.get('additionalItems') ?? true)
  if (rest === false && !isBounded) node.set('maxItems', items.length)
  node.delete('additionalItems')
  if (rest === false && items.length === 1) return void node.set('items', items[0]!)
  if (rest === true) {
    items.forEach((item, index) => upgradeSchema(item, [...path, index], cx))
    warn(cx, path, 'a schema for each position of an array', `Any item is accepted. They stay as "${shelve(node, 'items')}".`)
  } else warn(cx, path, 'a schema for each position of an array', 'Each item may match any of them.')
  const members = rest === true ? [] : [...items, ...(isMap(rest) ? [rest] : [])]
  node.set('items', fields({ anyOf: members.length > 0 ? members : undefined }))
}

function upgradeTypeList(node: Fields, list: readonly Json[]): void {
  const words = list.filter((word) => word !== 'null')
  const nullable = words.length < list.length || undefined
  node.delete('type')
  if (words.length > 1) {
    const memberOf = (type: Json, index: number): Json =>
      fields({ type, nullable: index === 0 ? nullable : undefined, items: type === 'array' ? take(node, 'items') : undefined })
    const anyOf = words.map(memberOf)
    if (node.has('anyOf')) node.set('allOf', [...listAt(node, 'allOf'), fields({ anyOf })])
    else node.set('anyOf', anyOf)
  } else if (words.length === 1) node.set('type', words[0]!)
  else node.set('enum', [null])
  if (nullable && words.length < 2) node.set('nullable', true)
}

/** Upgrades the schema of a body param or a response, which takes over the `x-nullable` of its owner. */
export function takeBodySchema(owner: Fields, path: Path, cx: Upgrade): Json | undefined {
  const schema = take(owner, 'schema')
  if (isMap(schema) && owner.get('x-nullable') === true && !schema.has('x-nullable'))
    (schema as Fields).set('x-nullable', take(owner, 'x-nullable')!)
  return schema && upgradeSchema(schema, [...path, 'schema'], cx)
}

const SCHEMA_KEYS = [
  'type',
  'format',
  'items',
  'default',
  'enum',
  'multipleOf',
  'pattern',
  'x-nullable',
  'uniqueItems',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
]

/** Takes the keys that describe the value out of a param or header, and gives them as a schema. */
export function takeSchema(node: Fields, path: Path, cx: Upgrade): Fields {
  const schema: Fields = new Map()
  for (const key of node.keys()) if (SCHEMA_KEYS.includes(key)) schema.set(key, take(node, key)!)
  if (valueAt(schema, ['items', 'type']) === 'array')
    warn(cx, [...path, 'items'], 'how an array inside an array is sent', 'A "collectionFormat" there stays as an extension.')
  for (let items = schema.get('items'); isMap(items); items = items.get('items')) {
    if (items.has('collectionFormat')) (items as Fields).set('x-collectionFormat', take(items as Fields, 'collectionFormat')!)
  }
  return upgradeSchema(schema, path, cx) as Fields
}
