/** @import { Description, Endpoint, Media, Message, Operation, Part, Schema } from './openapi.js' */
import { isRecord, parseJson } from './json.js'

const METHODS = ['get', 'query', 'post', 'put', 'patch', 'delete', 'head', 'options', 'trace']

/** Where the API is served: the page's own address without its last step. */
export const BASE = location.origin + location.pathname.replace(/\/[^/]*\/?$/, '')

/** @type {Description} */
export const api = {}

/** @returns {Promise<void>} */
export async function loadDescription() {
  const response = await fetch(`${BASE}/openapi.json`, { mode: 'same-origin' })
  if (!response.ok) throw new Error(`openapi.json could not be loaded: the server answered ${response.status}.`)
  Object.assign(api, parseJson(await response.text()))
}

/**
 * @param {string} ref
 * @returns {string[]}
 */
function stepsOf(ref) {
  const decoded = (/** @type {string} */ step) =>
    new URLSearchParams(`=${step.replace(/[+&]/g, encodeURIComponent)}`).get('') ?? ''
  return ref.split('/').map((step) => decoded(step).replaceAll('~1', '/').replaceAll('~0', '~'))
}

/**
 * @param {string} ref
 * @returns {string}
 */
export function nameOfRef(ref) {
  return stepsOf(ref).at(-1) ?? ''
}

/**
 * @param {string} ref
 * @returns {Record<string, unknown> | undefined}
 */
function targetOf(ref) {
  const [start, ...steps] = stepsOf(ref)
  /** @type {unknown} */
  let found = start === '#' ? api : undefined
  for (const step of steps) found = found instanceof Object && Object.hasOwn(found, step) ? Reflect.get(found, step) : undefined
  return isRecord(found) ? found : undefined
}

/**
 * What a reference leads to, with what stands beside it.
 * @template {Part} T
 * @param {T} part
 * @returns {T}
 */
export function follow(part) {
  let found = part
  for (let hops = 0; typeof found?.$ref === 'string' && hops < 20; hops++) {
    const target = targetOf(found.$ref)
    found = { ...target, ...found, $ref: target?.$ref }
  }
  return found
}

/**
 * One schema with what its reference and the members of its `allOf` say.
 * @param {Schema | undefined} schema
 * @returns {Schema}
 */
export function flatten(schema, seen = new Set()) {
  if (!isRecord(schema) || seen.has(schema)) return {}
  seen.add(schema)
  const { $ref, allOf = [], ...own } = schema
  const parts = [$ref ? targetOf($ref) : undefined, ...allOf].map((part) => flatten(part, seen))
  // The title and the examples of a parent are not those of its child.
  const inherited = allOf.length > 1 || own.properties ? { title: undefined, example: undefined, examples: undefined } : {}
  return [...parts, inherited, own].reduce(combine, {})
}

/**
 * Two flat schemas as one. The later wins.
 * @param {Schema} a
 * @param {Schema} b
 * @returns {Schema}
 */
export function combine(a, b) {
  const both = { ...a, ...b }
  if (a.required && b.required) both.required = [a.required, b.required].flat()
  if (a.properties && b.properties) {
    const earlier = new Map(Object.entries(a.properties))
    const later = Object.entries(b.properties).map(([name, own]) => {
      const other = earlier.get(name)
      return /** @type {const} */ ([name, other ? { allOf: [other, own] } : own])
    })
    both.properties = Object.fromEntries([...earlier, ...later])
  }
  return both
}

/**
 * The type of a flat schema, also where only its keywords show it.
 * @param {Schema} schema
 * @returns {string | undefined}
 */
export function kindOf({ type, properties, additionalProperties, items, prefixItems }) {
  const stated = [type].flat().find((one) => one !== 'null')
  return stated ?? (properties || additionalProperties ? 'object' : items || prefixItems ? 'array' : undefined)
}

/**
 * @param {Schema} schema
 * @param {string} name
 * @returns {boolean}
 */
export function isRequired({ required }, name) {
  return Array.isArray(required) && required.includes(name)
}

/**
 * @param {Message | undefined} message
 * @returns {[string, Media][]}
 */
export function contentOf(message) {
  return Object.entries(message?.content ?? {}).map(([type, media]) => [type, follow(media)])
}

/**
 * @param {Endpoint} endpoint
 * @returns {[string, Message][]}
 */
export function responsesOf({ responses = {} }) {
  return Object.entries(responses).flatMap(([status, response]) => (status.startsWith('x-') ? [] : [[status, follow(response)]]))
}

/** @returns {Endpoint[]} */
export function listEndpoints() {
  return Object.entries(api.paths ?? {}).flatMap(([path, written]) => {
    if (path.startsWith('x-')) return []
    const item = follow(written)
    const fixed = Object.keys(item).filter((key) => METHODS.includes(key))
    const operations = Object.fromEntries(fixed.map((key) => [key.toUpperCase(), /** @type {Operation} */ (item[key])]))
    return Object.entries({ ...operations, ...item.additionalOperations }).map(([method, operation]) => {
      const params = [...(item.parameters ?? []), ...(operation.parameters ?? [])].map(follow).filter(({ name }) => name)
      const parameters = [...new Map(params.map((param) => [`${param.in} ${param.name}`, param])).values()]
      const requestBody = operation.requestBody && follow(operation.requestBody)
      return { security: api.security, ...operation, method, path, parameters, requestBody }
    })
  })
}
