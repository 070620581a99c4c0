import { fixedMethods } from '../../lib/ast/api.ts'
import { isExtension } from '../../lib/ast/keywords.ts'
import { NESTED } from '../../lib/ast/type.ts'
import { isList, isMap, isString, mapAt, type Fields, type Json, type JsonMap, type Path } from '../../lib/json/json.ts'
import { HINT, KEY_EXTENSION } from './json-types.ts'

/** The objects of OpenAPI. A plural is a mapping of them by name. */
export type Kind =
  | keyof typeof COLLECTIONS
  | (typeof COLLECTIONS)[keyof typeof COLLECTIONS]
  | 'document'
  | 'anyDocument'
  | 'info'
  | 'license'
  | 'server'
  | 'tag'
  | 'components'
  | 'hint'
  | 'schemaHint'

const COLLECTIONS = {
  schemas: 'schema',
  parameters: 'parameter',
  requestBodies: 'requestBody',
  responses: 'response',
  headers: 'header',
  examples: 'example',
  links: 'link',
  callbacks: 'callback',
  securitySchemes: 'securityScheme',
  mediaTypes: 'mediaType',
  pathItems: 'pathItem',
  encodings: 'encoding',
  operations: 'operation',
  traits: 'trait',
  paths: 'pathItem',
  statuses: 'response',
  callback: 'pathItem',
} as const

/** The keys of `components`, each of which is also the kind of its mapping. */
export const COMPONENT_KINDS = [
  'schemas',
  'parameters',
  'requestBodies',
  'responses',
  'headers',
  'examples',
  'links',
  'callbacks',
  'securitySchemes',
  'mediaTypes',
  'pathItems',
] as const

export type ComponentKind = (typeof COMPONENT_KINDS)[number]

export const METHOD_KEYS = fixedMethods('3.2').map((method) => method.toLowerCase())

export function memberKind(kind: Kind): Kind | undefined {
  return COLLECTIONS[kind as keyof typeof COLLECTIONS]
}

/** The key of `components` under which an object of this kind can have a name. */
export function componentKindOf(kind: Kind): ComponentKind | undefined {
  return COMPONENT_KINDS.find((key) => COLLECTIONS[key] === kind)
}

/** A kind in brackets is a list of them. */
type Children = Readonly<Record<string, Kind | readonly [Kind]>>

const VALUE: Children = { schema: 'schema', content: 'mediaTypes', examples: 'examples' }
const ENCODINGS: Children = { encoding: 'encodings', prefixEncoding: ['encoding'], itemEncoding: 'encoding' }
const SCHEMA_SHAPES = { one: 'schema', list: ['schema'], map: 'schemas' } as const

const DOCUMENT: Children = {
  info: 'info',
  servers: ['server'],
  tags: ['tag'],
  paths: 'paths',
  webhooks: 'pathItems',
  components: 'components',
  [HINT]: 'hint',
}

const TABLE: Partial<Record<Kind, Children>> = {
  document: DOCUMENT,
  // Either OpenAPI 3 or Swagger 2.0.
  anyDocument: { ...DOCUMENT, definitions: 'schemas', parameters: 'parameters', responses: 'responses' },
  info: { license: 'license' },
  components: Object.fromEntries(COMPONENT_KINDS.map((key) => [key, key])),
  pathItem: {
    ...Object.fromEntries(METHOD_KEYS.map((key) => [key, 'operation'])),
    additionalOperations: 'operations',
    parameters: ['parameter'],
    servers: ['server'],
  },
  operation: {
    parameters: ['parameter'],
    requestBody: 'requestBody',
    responses: 'statuses',
    callbacks: 'callbacks',
    servers: ['server'],
  },
  parameter: VALUE,
  header: VALUE,
  requestBody: { content: 'mediaTypes' },
  // A response has a `schema` in Swagger 2.0.
  response: { headers: 'headers', content: 'mediaTypes', links: 'links', schema: 'schema' },
  mediaType: { schema: 'schema', itemSchema: 'schema', examples: 'examples', ...ENCODINGS },
  encoding: { headers: 'headers', ...ENCODINGS },
  link: { server: 'server' },
  schema: {
    ...Object.fromEntries(Object.entries(NESTED).map(([key, shape]) => [key, SCHEMA_SHAPES[shape]])),
    [KEY_EXTENSION]: 'schema',
    [HINT]: 'schemaHint',
  },
  hint: { generics: 'schemas', traits: 'traits' },
  trait: { parameters: ['parameter'], responses: 'statuses', headers: 'headers' },
  schemaHint: { args: 'schemas' },
}

const CHILDREN = new Map(Object.entries(TABLE).map(([kind, children]) => [kind, new Map(Object.entries(children))]))
const EXTENSIBLE = new Set<Kind>(['paths', 'statuses', 'callback'])

/** Whether `walk` takes what stands under a key of an object for OpenAPI. */
export function isWalked(kind: Kind, key: string): boolean {
  return kindAt(kind, key) !== undefined
}

function kindAt(kind: Kind, key: string): Kind | readonly [Kind] | undefined {
  const children = CHILDREN.get(kind)
  if (children) return children.get(key)
  return EXTENSIBLE.has(kind) && isExtension(key) ? undefined : memberKind(kind)
}

/** The kind of what stands at a place of a document. Undefined for a list, and where OpenAPI has no object, as in an extension. */
export function kindOfPlace(path: Path): Kind | undefined {
  let kind: ReturnType<typeof kindAt> = 'document'
  for (const step of path) kind = typeof kind === 'string' ? kindAt(kind, String(step)) : kind?.[0]
  return typeof kind === 'string' ? kind : undefined
}

export function holdsList(kind: Kind, key: string): boolean {
  return Array.isArray(CHILDREN.get(kind)?.get(key))
}

/** Gets each object before those inside it, and may change it. `path` is reused, so copy it to keep it. False skips the inside. */
export type Visitor = (node: Fields, kind: Kind, path: Path) => boolean | void

/**
 * Visits the objects of an OpenAPI value by their position, never by the names of their keys: a property may be called
 * `$ref`, and an example may hold one.
 */
export function walk(root: Json | undefined, rootKind: Kind, visit: Visitor): void {
  const path: (string | number)[] = []
  // The kind of the object whose entries are being gone through. One function for all objects spares a closure for each.
  let around = rootKind
  const enterEntry = (value: Json, key: string): void => {
    if (typeof value !== 'object') return
    const kind = around
    enter(value, kindAt(kind, key), key)
    around = kind
  }
  const enter = (value: Json, kind: Kind | readonly [Kind] | undefined, key: string | number): void => {
    if (kind === undefined || typeof value !== 'object') return
    path.push(key)
    if (typeof kind === 'string') step(value, kind)
    else if (isList(value)) for (let index = 0; index < value.length; index++) enter(value[index]!, kind[0], index)
    path.pop()
  }
  const step = (node: Json | undefined, kind: Kind): void => {
    if (!isMap(node) || visit(node as Fields, kind, path) === false) return
    around = kind
    node.forEach(enterEntry)
  }
  step(root, rootKind)
}

/** A place that holds a reference. */
export interface Link {
  readonly holder: Fields
  readonly key: string
  readonly uri: string
  /** What it leads to. */
  readonly kind: Kind
  /** The path of `holder`. */
  readonly path: Path
}

/** The references of one object: its `$ref`, and for a schema its `$dynamicRef` and those in its discriminator. A bare name is none. */
export function linksOf(node: Fields, kind: Kind, path: Path, isName: (text: string) => boolean): Link[] {
  const uri = node.get('$ref')
  const links: Link[] = isString(uri) ? [{ holder: node, key: '$ref', uri, kind, path: [...path] }] : []
  if (kind !== 'schema') return links
  const dynamic = node.get('$dynamicRef')
  if (isString(dynamic)) links.push({ holder: node, key: '$dynamicRef', uri: dynamic, kind, path: [...path] })
  const discriminator = mapAt(node, 'discriminator')
  if (!discriminator) return links
  const add = (holder: JsonMap, key: string, ...steps: string[]): void => {
    const value = holder.get(key)
    if (isString(value) && !isName(value))
      links.push({ holder: holder as Fields, key, uri: value, kind, path: [...path, ...steps] })
  }
  const mapping = mapAt(discriminator, 'mapping')
  for (const tag of mapping?.keys() ?? []) add(mapping!, tag, 'discriminator', 'mapping')
  add(discriminator, 'defaultMapping', 'discriminator')
  return links
}

/** A mapping value is a name if the document has a schema of that name, or if it could be no file and no pointer. */
export function nameTest(document: JsonMap): (text: string) => boolean {
  const schemas = mapAt(document, 'components', 'schemas')
  return (text) => schemas?.has(text) || isBareName(text)
}

export function isBareName(text: string): boolean {
  return !/[#/]|^urn:|\.(ya?ml|json)$/i.test(text)
}

export interface Search {
  readonly kind?: Kind
  /** A `$ref` that this passes is skipped, at no cost. */
  readonly skips?: (uri: string) => boolean
}

export function linksIn(document: JsonMap, { kind = 'document', skips }: Search = {}): Link[] {
  const links: Link[] = []
  const isName = nameTest(document)
  const visit: Visitor = (node, nodeKind, path) => {
    const uri = node.get('$ref')
    if ((isString(uri) && !skips?.(uri)) || (nodeKind === 'schema' && (node.has('discriminator') || node.has('$dynamicRef'))))
      links.push(...linksOf(node, nodeKind, path, isName))
  }
  walk(document, kind, visit)
  return links
}
