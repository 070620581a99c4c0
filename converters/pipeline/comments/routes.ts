// What a key of one document is called in another. Traces lead to nodes; these lead to their keywords and collections.
import { HINT } from '../../../formats/openapi/json-types.ts'
import { readDefKey, readKey, writeDefKey, writeKey } from '../../../formats/trust/short/names.ts'
import type { Path } from '../../../lib/json/json.ts'

/** The paths, from the counterpart of its mapping, at which an entry may stand. The empty one leads only to what it holds. */
export type Routes = (key: string) => readonly Path[]

type Table = ReadonlyMap<string, readonly Path[]>

function tableOf(rows: Readonly<Record<string, string>>): Table {
  const pathOf = (text: string): Path => (text === '.' ? [] : text.split('.'))
  return new Map(Object.entries(rows).map(([key, paths]) => [key, paths.split(' ').map(pathOf)]))
}

const IN_TRUST = tableOf({
  $ref: 'path type',
  additionalProperties: 'val',
  allOf: 'mix',
  anyOf: 'of adt.map',
  components: '.',
  const: 'val',
  discriminator: 'adt',
  enum: 'vals val',
  headers: 'meta',
  in: 'loc',
  items: 'item',
  mapping: 'map',
  nullable: 'null',
  oneOf: 'of adt.map',
  operationId: 'name',
  parameters: 'params',
  paths: 'ops',
  properties: 'vars',
  propertyName: 'var',
  propertyNames: 'key',
  requestBodies: 'bodies',
  requestBody: 'req req?',
  schemas: 'defs',
})

const IN_OPEN_API = tableOf({
  adt: 'discriminator',
  bodies: 'components.requestBodies',
  defs: `components.schemas ${HINT}.generics`,
  extra: '.',
  headers: 'components.headers',
  item: 'items',
  key: 'propertyNames',
  loc: 'in',
  map: 'mapping',
  meta: 'headers',
  mix: 'allOf',
  name: 'operationId',
  null: 'nullable',
  of: 'oneOf anyOf',
  ops: 'paths',
  params: 'parameters components.parameters',
  path: '$ref',
  req: 'requestBody',
  'req?': 'requestBody',
  responses: 'components.responses',
  traits: `${HINT}.traits`,
  type: '$ref',
  val: 'additionalProperties const enum',
  vals: 'enum',
  var: 'propertyName',
  vars: 'properties',
})

/** From Swagger, and from one version of OpenAPI 3 to another. */
const IN_VERSION = tableOf({
  basePath: 'servers',
  const: 'enum',
  consumes: 'requestBody',
  definitions: 'components.schemas',
  enum: 'const',
  example: 'examples',
  examples: 'example',
  host: 'servers',
  parameters: 'components.parameters components.requestBodies',
  produces: 'responses',
  responses: 'components.responses',
  schemes: 'servers',
  securityDefinitions: 'components.securitySchemes',
  swagger: 'openapi',
  webhooks: 'x-webhooks',
  'x-nullable': 'nullable',
  'x-webhooks': 'webhooks',
})

const IN_OTHER_FORMAT = tableOf({ headers: 'meta', meta: 'headers', path: 'type', type: 'path' })

const steps = (...keys: string[]): Path[] => [...new Set(keys)].map((key) => [key])
const marked = (name: string): string[] => [writeKey(name, false), writeKey(name, true), writeDefKey(name, undefined)]
const unmarked = (key: string): string[] => [readKey(key).name, readDefKey(key).name]

export const toTrust: Routes = (key) => [...steps(key, ...marked(key)), ...(IN_TRUST.get(key) ?? []), ['extra', key]]

export const toOpenApi: Routes = (key) => [...steps(key, ...unmarked(key)), ...(IN_OPEN_API.get(key) ?? []), ...operation(key)]

export const withinOpenApi: Routes = (key) => [[key], ...(IN_VERSION.get(key) ?? [])]

export const withinTrust: Routes = (key) => [...steps(key, ...marked(key), ...unmarked(key)), ...(IN_OTHER_FORMAT.get(key) ?? [])]

/** For a key such as `GET /trees`. */
function operation(key: string): Path[] {
  const [, method, path] = /^(\S+) (.*)$/s.exec(key) ?? []
  if (method === undefined || path === undefined) return []
  if (method === 'ALL') return [[path]]
  return [
    [path, method.toLowerCase()],
    [path, 'additionalOperations', method],
  ]
}
