import { fields, isList, isMap, isString, type Fields, type Json } from '../../../lib/json/json.ts'
import { take } from '../target/step.ts'
import { walk } from '../walk.ts'

/** Upgrades a schema and those inside it, in place. */
export function upgradeSchema(schema: Json): Json {
  walk(schema, 'schema', (node, kind) => {
    if (kind === 'schema') upgradeKeywords(node)
  })
  return schema
}

function upgradeKeywords(node: Fields): void {
  if (node.get('type') === 'file') node.set('type', 'string').set('format', 'binary')
  if (typeof node.get('x-nullable') === 'boolean' && !node.has('nullable')) node.set('nullable', take(node, 'x-nullable')!)
  if (isString(node.get('discriminator'))) node.set('discriminator', fields({ propertyName: node.get('discriminator') }))
  const [type, items] = [node.get('type'), node.get('items')]
  if (isList(type)) upgradeTypeList(node, type)
  if (isList(items)) node.set('items', items.length === 1 ? items[0]! : fields({ anyOf: items }))
}

function upgradeTypeList(node: Fields, list: readonly Json[]): void {
  const words = list.filter((word) => word !== 'null')
  const nullable = words.length < list.length || undefined
  node.delete('type')
  if (words.length > 1)
    node.set(
      'anyOf',
      words.map((type, index) => fields({ type, nullable: index === 0 ? nullable : undefined })),
    )
  else if (words.length === 1) node.set('type', words[0]!)
  else node.set('enum', [null])
  if (nullable && words.length < 2) node.set('nullable', true)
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
export function takeSchema(node: Fields): Fields {
  const schema: Fields = new Map()
  for (const key of node.keys()) if (SCHEMA_KEYS.includes(key)) schema.set(key, take(node, key)!)
  for (let items = schema.get('items'); isMap(items); items = items.get('items')) {
    if (items.has('collectionFormat')) (items as Fields).set('x-collectionFormat', take(items as Fields, 'collectionFormat')!)
  }
  return upgradeSchema(schema) as Fields
}
