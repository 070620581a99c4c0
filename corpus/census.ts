// Counts whether a model is real Trust. What OpenAPI defines is stated here a second time, apart from the converters.

type Plain = Record<string, unknown>

const isObject = (value: unknown): value is Plain => typeof value === 'object' && value !== null && !Array.isArray(value)
const words = (text: string): string[] => text.trim().split(/\s+/)

const ONE_SCHEMA = words(
  'items additionalProperties not if then else contains propertyNames unevaluatedItems unevaluatedProperties contentSchema',
)
const SCHEMA_LISTS = words('allOf oneOf anyOf prefixItems')
const SCHEMA_MAPS = words('properties patternProperties dependentSchemas $defs definitions')
const NAME_MAPS = words(
  'paths webhooks callbacks pathItems parameters requestBodies responses headers content encoding mediaTypes',
)
const DATA = words('example examples links securitySchemes servers security tags info externalDocs')

/** The number of entries in all `properties` keywords of a document. */
export function countProperties(document: unknown): number {
  let total = 0
  const schema = (value: unknown): void => {
    if (!isObject(value)) return
    if (isObject(value.properties)) total += Object.keys(value.properties).length
    for (const key of ONE_SCHEMA) schema(value[key])
    for (const key of [...SCHEMA_LISTS, ...SCHEMA_MAPS])
      if (typeof value[key] === 'object') Object.values(value[key] ?? {}).forEach(schema)
  }
  const node = (value: unknown, keysAreNames: boolean): void => {
    if (typeof value !== 'object' || value === null) return
    for (const [key, child] of Object.entries(value)) {
      if (keysAreNames) node(child, false)
      else if (key === 'schema' || key === 'itemSchema') schema(child)
      else if (key === 'schemas' && isObject(child)) Object.values(child).forEach(schema)
      else if (!key.startsWith('x-') && !DATA.includes(key)) node(child, NAME_MAPS.includes(key))
    }
  }
  node(document, false)
  return total
}

type Test = (value: unknown) => boolean

const text: Test = (value) => typeof value === 'string'
const flag: Test = (value) => typeof value === 'boolean'
const number: Test = (value) => typeof value === 'number' || (isObject(value) && 'digits' in value)
const mapping: Test = (value) => value instanceof Map
const schemaValue: Test = (value) => mapping(value) || flag(value)
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test)
/** Only the malformed entries of a mapping may stand under `extra`. */
const hasEntry =
  (test: Test): Test =>
  (value) =>
    value instanceof Map && [...value.values()].some(test)
const typeWord: Test = (value) => words('string number integer boolean array object null').includes(value as string)

const all = (keys: string[] | string, test: Test): [string, Test][] =>
  (Array.isArray(keys) ? keys : words(keys)).map((key) => [key, test])
const VALUE = [
  ...all('description style', text),
  ...all('required deprecated explode', flag),
  ...all('example', () => true),
  ...all('examples', mapping),
]
const CONTENT = [...all('content', hasEntry(mapping)), ...all('description', text)]

/** For each kind of node, the keys that OpenAPI defines with the test for a well-formed value. */
const DEFINED: Record<string, Map<string, Test>> = {
  type: new Map([
    ...all('$ref $id $schema $anchor $comment title description format pattern contentEncoding contentMediaType', text),
    ...all('nullable deprecated readOnly writeOnly uniqueItems', flag),
    ...all('minimum maximum multipleOf minLength maxLength minItems maxItems minProperties maxProperties', number),
    ...all('exclusiveMinimum exclusiveMaximum', (value) => number(value) || flag(value)),
    ...all('default example const', () => true),
    ...all('enum examples', Array.isArray),
    ...all('discriminator xml externalDocs dependentRequired', mapping),
    ...all('required', listOf(text)),
    ...all('type', (value) => typeWord(value) || (listOf(typeWord)(value) && new Set(value as []).size === (value as []).length)),
    ...all(ONE_SCHEMA, schemaValue),
    ...all(SCHEMA_LISTS, listOf(schemaValue)),
    ...all(SCHEMA_MAPS, hasEntry(schemaValue)),
  ]),
  parameter: new Map([
    ...VALUE,
    ...CONTENT,
    ['name', text],
    ['schema', schemaValue],
    ['in', (value) => words('query path header cookie').includes(value as string)],
  ]),
  header: new Map([...VALUE, ...CONTENT, ['schema', schemaValue]]),
  body: new Map([...CONTENT, ['required', flag]]),
  response: new Map([...CONTENT, ['headers', hasEntry(mapping)], ['links', mapping]]),
  media: new Map([
    ['schema', schemaValue],
    ['example', () => true],
    ['examples', mapping],
    ['encoding', hasEntry(mapping)],
  ]),
  encoding: new Map([...all('contentType style', text), ...all('explode allowReserved', flag), ['headers', hasEntry(mapping)]]),
  reference: new Map(all('$ref summary description', text)),
  operation: new Map([
    ...all('operationId summary description', text),
    ...all('parameters servers security', listOf(mapping)),
    ...all('requestBody externalDocs', mapping),
    ...all('responses callbacks', hasEntry(mapping)),
    ['tags', listOf(text)],
    ['deprecated', flag],
  ]),
  pathItem: new Map([
    ...all('$ref summary description', text),
    ...all('parameters servers', listOf(mapping)),
    ...all('get put post delete options head patch trace', mapping),
  ]),
  api: new Map([
    ...all('info paths components externalDocs', mapping),
    ...all('servers security tags', Array.isArray),
    ['webhooks', hasEntry(mapping)],
  ]),
  components: new Map([
    ...all('schemas parameters requestBodies responses headers callbacks', hasEntry(mapping)),
    ...all('securitySchemes examples links', mapping),
  ]),
  paths: new Map(),
}

export interface Census {
  vars: number
  /** Keys under `extra`: those that OpenAPI does not define, and those with a malformed value. */
  undefinedKeys: number
  malformed: number
  /** Keys under `extra` that are neither, and should not be there. */
  misplaced: string[]
}

export function takeCensus(api: object): Census {
  const census: Census = { vars: 0, undefinedKeys: 0, malformed: 0, misplaced: [] }
  const judge = (kind: string, key: string, value: unknown): void => {
    const isWellFormed = kind === 'paths' ? mapping : (DEFINED[kind] ?? DEFINED.type).get(key)
    if (key.startsWith('x-') || isWellFormed?.(value)) census.misplaced.push(`${kind}.${key}`)
    else census[isWellFormed ? 'malformed' : 'undefinedKeys']++
  }
  const visit = (value: unknown): void => {
    if (value instanceof Map || Array.isArray(value)) return value.forEach(visit)
    if (!isObject(value)) return
    if (value.kind === 'obj' && value.vars instanceof Map) census.vars += value.vars.size
    if (value.extra instanceof Map)
      for (const [key, child] of value.extra) judge((value.kind as string | undefined) ?? 'components', key as string, child)
    for (const key in value) if (key !== 'keywords' && key !== 'extra' && key !== 'values') visit(value[key])
  }
  visit(api)
  return census
}
