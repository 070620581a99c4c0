import { cloneJson } from '../../../lib/json/clone.ts'
import { fields, isMap, listAt, mapAt, valueAt, type Fields, type Json } from '../../../lib/json/json.ts'
import { followRefs } from '../reference-uri.ts'
import type { Kind } from '../walk.ts'
import { lowerSchema, raiseSchema } from './schema-3-0.ts'
import { shelve, shelveAll, take, type Step } from './step.ts'

export type Changes = Partial<Record<Kind, (step: Step) => void>>

const shelving =
  (...keys: string[]) =>
  (step: Step): void =>
    shelveAll(step, ...keys)

/** The step for an object inside the step's own. */
function inside(step: Step, ...keys: string[]): Step {
  const node = (mapAt(step.node, ...keys) ?? new Map()) as Fields
  return { ...step, node, warn: (what, fallback, ...rest) => step.warn(what, fallback, ...keys, ...rest) }
}

function shelveQuerystring({ node, root, warn }: Step): void {
  const params = listAt(node, 'parameters')
  const isWhole = (param: Json): boolean => valueAt(followRefs(param, root), ['in']) === 'querystring'
  if (!params.some(isWhole)) return
  warn(
    'a param with "in: querystring"',
    `It stays as "${shelve(node, 'querystring', params.filter(isWhole))}".`,
    'parameters',
    params.findIndex(isWhole),
  )
  node.set(
    'parameters',
    params.filter((param) => !isWhole(param)),
  )
}

/** Moves the components of one section that `matches` picks to an extension. */
function shelveComponents(step: Step, section: string, what: string, matches: (entry: Json) => boolean): void {
  const entries = inside(step, section).node
  const picked = new Map([...entries].filter(([, entry]) => matches(entry)))
  const shelf = picked.size > 0 ? shelve(step.node, section, picked) : ''
  for (const name of picked.keys()) {
    entries.delete(name)
    step.warn(what, `It stays under "${shelf}".`, section, name)
  }
}

export const FROM_3_2: Changes = {
  document: shelving('$self'),
  server: shelving('name'),
  tag: shelving('summary', 'parent', 'kind'),
  response: shelving('summary'),
  encoding: shelving('encoding', 'prefixEncoding', 'itemEncoding'),
  operation: shelveQuerystring,
  components(step) {
    shelveComponents(step, 'parameters', 'a param with "in: querystring"', (entry) => valueAt(entry, ['in']) === 'querystring')
  },
  pathItem(step) {
    const { node, warn } = step
    shelveQuerystring(step)
    if (node.has('query')) warn('the method QUERY', `It stays as "${shelve(node, 'query')}".`, 'query')
    const methods = [...(mapAt(node, 'additionalOperations')?.keys() ?? [])]
    const shelf = node.has('additionalOperations') ? shelve(node, 'additionalOperations') : ''
    for (const method of methods) warn(`the method ${method}`, `It stays under "${shelf}".`, 'additionalOperations', method)
  },
  parameter({ node, warn }) {
    if (node.get('style') === 'cookie') warn('"style: cookie"', `It stays as "${shelve(node, 'style')}".`, 'style')
    if (node.get('in') !== 'query' && node.has('allowReserved'))
      warn('"allowReserved" outside the query', `It stays as "${shelve(node, 'allowReserved')}".`)
  },
  mediaType(step) {
    const shared = step.node.has('$ref') ? followRefs(step.node, step.root) : undefined
    if (isMap(shared)) {
      step.node.clear()
      for (const [key, value] of cloneJson(shared)) step.node.set(key, value)
    }
    shelveAll(step, 'description', 'itemSchema', 'prefixEncoding', 'itemEncoding')
  },
  example(step) {
    if (step.node.has('dataValue') && !step.node.has('externalValue')) step.node.set('value', take(step.node, 'dataValue')!)
    shelveAll(step, 'dataValue', 'serializedValue')
  },
  securityScheme(step) {
    shelveAll(step, 'deprecated', 'oauth2MetadataUrl')
    shelveAll(inside(step, 'flows'), 'deviceAuthorization')
  },
  schema(step) {
    shelveAll(inside(step, 'discriminator'), 'defaultMapping')
    const xml = inside(step, 'xml')
    if (xml.node.get('nodeType') === 'attribute') xml.node.set('attribute', true).delete('nodeType')
    if (xml.node.get('nodeType') === 'element')
      (step.node.has('items') ? xml.node.set('wrapped', true) : xml.node).delete('nodeType')
    shelveAll(xml, 'nodeType')
  },
}

export const TO_3_0: Changes = {
  document: shelving('webhooks', 'jsonSchemaDialect'),
  info: shelving('summary'),
  license: shelving('identifier'),
  schema: lowerSchema,
  components(step) {
    shelveAll(step, 'pathItems')
    shelveComponents(step, 'securitySchemes', 'mutual TLS', (entry) => valueAt(entry, ['type']) === 'mutualTLS')
  },
  operation({ node, warn }) {
    if (mapAt(node, 'responses')?.size) return
    warn('an operation without responses', 'It gets a default response.')
    node.set('responses', fields({ default: fields({ description: 'Default' }) }))
  },
}

/** What 3.0 allows and ignores, and later versions refuse. */
function shelveIdle({ node }: Step, ...keys: string[]): void {
  for (const key of keys) if (node.has(key)) shelve(node, key)
}

export const FROM_3_0: Changes = {
  schema: raiseSchema,
  header: (step) => shelveIdle(step, 'allowEmptyValue', 'allowReserved'),
  parameter(step) {
    if (step.node.has('in') && step.node.get('in') !== 'query') shelveIdle(step, 'allowEmptyValue', 'allowReserved')
  },
  server({ node }) {
    for (const variable of mapAt(node, 'variables')?.values() ?? [])
      if (isMap(variable) && listAt(variable, 'enum').length === 0) (variable as Fields).delete('enum')
  },
}

/** Beside the `$ref` of a Reference Object, 3.0 ignores all, and later versions allow only prose. */
export function changeReference({ node, warn }: Step, to30: boolean): void {
  for (const key of node.keys()) {
    const isProse = key === 'summary' || key === 'description'
    if (key === '$ref' || isProse !== to30) continue
    warn(`"${key}" beside "$ref"`, to30 ? `It stays as "${shelve(node, key)}".` : 'It is left out, as 3.0 ignored it.', key)
    node.delete(key)
  }
}
