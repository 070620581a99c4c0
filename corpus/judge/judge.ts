// Ajv as the judge of what a schema accepts. Nothing here shares code with the product.
import { Ajv2020 } from 'ajv/dist/2020.js'

export type Schema = boolean | { [keyword: string]: unknown }
export type Plain = Record<string, unknown>

/** Undefined where Ajv has no verdict: a pattern that it cannot compile, a reference to nothing, a circle. */
export type Judge = (name: string, value: unknown) => boolean | undefined

const ONE = [
  'not',
  'if',
  'then',
  'else',
  'items',
  'contains',
  'unevaluatedItems',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
]
const LISTS = ['allOf', 'oneOf', 'anyOf', 'prefixItems']
const MAPS = ['properties', 'patternProperties', 'dependentSchemas']
const ASSERTIONS =
  `type enum const minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern minItems
  maxItems uniqueItems minContains maxContains required dependentRequired minProperties maxProperties`.split(/\s+/)

export function isPlain(value: unknown): value is Plain {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function mapEntries<T>(record: Plain, change: (value: unknown, key: string) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]))
}

/** The named schemas of a document as JSON Schema 2020-12, with what they refer to, each under the key that `$ref` names. */
export interface Schemas {
  readonly names: readonly string[]
  readonly byKey: Readonly<Record<string, Schema>>
  readonly keyOf: (name: string) => string
  /** The keys of the schemas that hold the place at a JSON pointer. */
  readonly keysAround: (pointer: string) => string[]
}

/**
 * Reads the schemas to the letter of their version. In 3.0, what stands beside `$ref` is ignored, and `nullable` adds null
 * to the `type` beside it and does nothing else. References are pointers; `$id` and anchors are not followed.
 * Of the keywords that are remarks to a validator, only those in `kept` stay.
 */
export function schemasOf(document: Plain, kept: readonly string[] = []): Schemas {
  const is30 = String(document.openapi).startsWith('3.0')
  const keys = new Map<string, string>()
  const keyAt = (path: readonly string[]): string => {
    const id = JSON.stringify(path)
    return keys.get(id) ?? keys.set(id, `s${keys.size}`).get(id)!
  }
  const convert = (schema: unknown): Schema => {
    if (!isPlain(schema)) return schema !== false
    const out: Plain = typeof schema.$ref === 'string' ? { $ref: keyAt(pathOf(schema.$ref)) } : {}
    if (is30 && out.$ref) return out
    for (const [key, value] of Object.entries(schema)) {
      if (ASSERTIONS.includes(key) || kept.includes(key)) out[key] = value
      else if (ONE.includes(key)) out[key] = convert(value)
      else if (LISTS.includes(key) && Array.isArray(value)) out[key] = value.map(convert)
      else if (MAPS.includes(key) && isPlain(value)) out[key] = mapEntries(value, convert)
    }
    if (is30 && schema.nullable === true && typeof out.type === 'string') out.type = [out.type, 'null']
    return withContainsApart(withNumericBounds(out))
  }
  const names = Object.keys((valueAt(document, ['components', 'schemas']) as Plain | undefined) ?? {})
  const keyOf = (name: string): string => keyAt(['components', 'schemas', name])
  names.forEach(keyOf)
  const byKey: Record<string, Schema> = {}
  for (const [id, key] of keys) {
    const schema = valueAt(document, JSON.parse(id) as string[])
    if (schema !== undefined) byKey[key] = convert(schema)
  }
  const keysAround = (pointer: string): string[] =>
    pathOf(`#${pointer.replaceAll('%', '%25')}`).flatMap(
      (_, index, path) => keys.get(JSON.stringify(path.slice(0, index + 1))) ?? [],
    )
  return { names, byKey, keyOf, keysAround }
}

function pathOf(uri: string): string[] {
  const decode = (step: string): string => (/%(?![\da-f]{2})/i.test(step) ? step : decodeURIComponent(step))
  const [start, ...steps] = uri.split('/')
  return start === '#' ? steps.map((step) => decode(step).replaceAll('~1', '/').replaceAll('~0', '~')) : ['', uri]
}

function valueAt(root: unknown, path: readonly string[]): unknown {
  return path.reduce((value, step) => (value as Plain | undefined)?.[step], root)
}

function withNumericBounds(schema: Plain): Plain {
  for (const [exclusive, plain] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (schema[exclusive] === true && plain in schema) schema[exclusive] = schema[plain]
    else if (typeof schema[exclusive] === 'boolean') delete schema[exclusive]
  }
  return schema
}

/** On an array shorter than `prefixItems`, Ajv skips the keywords after it. In a member of `allOf` they mean the same, and count. */
function withContainsApart(schema: Plain): Plain {
  const { contains, minContains, maxContains, uniqueItems, allOf = [], ...rest } = schema
  if (!('prefixItems' in schema) || (contains ?? uniqueItems) === undefined) return schema
  return { ...rest, allOf: [...(allOf as Schema[]), { contains, minContains, maxContains, uniqueItems }] }
}

export function judgeOf({ byKey, keyOf }: Schemas): Judge {
  const ajv = new Ajv2020({
    strict: false,
    meta: false,
    validateSchema: false,
    unicodeRegExp: false,
    inlineRefs: false,
    ownProperties: true,
    messages: false,
    logger: false,
    code: { optimize: false },
  })
  for (const [key, schema] of Object.entries(byKey)) ajv.addSchema(schema, key)
  const broken = new Set<string>()
  return (name, value) => {
    try {
      return broken.has(name) ? undefined : (ajv.getSchema(keyOf(name))!(value) as boolean)
    } catch {
      broken.add(name)
      return undefined
    }
  }
}

/** The keys of the schemas that hold one of these, or refer to one that does. */
export function reaching({ byKey }: Schemas, keys: Iterable<string>): Set<string> {
  const users = new Map<string, string[]>()
  for (const [key, schema] of Object.entries(byKey)) {
    for (const [, used] of JSON.stringify(schema).matchAll(/"\$ref":"(s\d+)"/g))
      (users.get(used) ?? users.set(used, []).get(used)!).push(key)
  }
  const found = new Set(keys)
  for (const key of found) for (const user of users.get(key) ?? []) found.add(user)
  return found
}
