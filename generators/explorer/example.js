// A first value for a field, which the user then edits. It follows the schema closely, but is not checked against it.
/** @import { Media, Schema } from './openapi.js' */
import { combine, flatten, follow, isRequired, kindOf, nameOfRef } from './description.js'
import { isRecord } from './json.js'

/** @typedef {'readOnly' | 'writeOnly'} Hidden The mark of the properties that do not travel this way. */

const MAX_VALUES = 400
const BY_FORMAT = new Map([
  ['date', '2024-05-17'],
  ['date-time', '2024-05-17T09:30:00Z'],
  ['time', '09:30:00Z'],
  ['duration', 'P1D'],
  ['email', 'ada@example.com'],
  ['hostname', 'example.com'],
  ['ipv4', '192.0.2.1'],
  ['ipv6', '2001:db8::1'],
  ['uri', 'https://example.com/'],
  ['url', 'https://example.com/'],
  ['uuid', '5b1e7c52-8d3a-4f06-9c41-2a7e90d4b6f1'],
  ['byte', 'c2FtcGxl'],
  ['int64', '1'],
])

/**
 * @param {Media} media
 * @param {Hidden} hidden
 * @returns {unknown}
 */
export function exampleOf(media, hidden) {
  const [named] = Object.values(media.examples ?? {}).map(follow)
  const given = media.example ?? named?.dataValue ?? named?.value
  return given ?? invent(media.schema ?? media.itemSchema ?? {}, [], { hidden, left: MAX_VALUES })
}

/**
 * @param {Schema} written
 * @param {(string | undefined)[]} around The reference of each object and list around the value.
 * @param {{ hidden: Hidden, left: number }} job
 * @returns {unknown}
 */
function invent(written, around, job) {
  const schema = withVariant(written)
  const given = schema.const ?? schema.example ?? schema.examples?.[0] ?? schema.default ?? schema.enum?.[0]
  if (given !== undefined) return withoutHidden(given, schema, job.hidden)
  if (around.length > 8) return null
  const isLean = --job.left < 0 || around.length > 2 || (written.$ref !== undefined && around.includes(written.$ref))
  const inner = (/** @type {Schema} */ member) => invent(member, [...around, written.$ref], job)
  switch (kindOf(schema)) {
    case 'object': {
      if (job.left < -MAX_VALUES) return {}
      const members = Object.entries(schema.properties ?? {}).filter(([name, member]) => {
        const flat = flatten(member)
        return !flat[job.hidden] && (isRequired(schema, name) || !(isLean || flat.deprecated))
      })
      return Object.fromEntries(members.map(([name, member]) => [name, inner(member)]))
    }
    case 'array':
      return schema.prefixItems?.map(inner) ?? (isLean && !schema.minItems ? [] : [inner(schema.items ?? {})])
    case 'integer':
    case 'number':
      return numberFor(schema)
    case 'boolean':
      return true
    default: {
      const plain = 'text'.padEnd(Math.min(Number(schema.minLength ?? 0), 1000), 'x').slice(0, Number(schema.maxLength ?? 1000))
      return schema.type === 'null' ? null : (BY_FORMAT.get(schema.format ?? '') ?? plain)
    }
  }
}

/**
 * A flat schema with the first of its choices taken, and with the tag of that.
 * @param {Schema} written
 * @returns {Schema}
 */
export function withVariant(written) {
  let [schema, ref] = [flatten(written), written.$ref]
  for (let depth = 0; depth < 4 && (schema.oneOf ?? schema.anyOf); depth++) {
    const { oneOf, anyOf, ...beside } = schema
    const member = (oneOf ?? anyOf)?.find((one) => one.type !== 'null') ?? {}
    schema = combine(beside, flatten(member))
    ref = member.$ref ?? ref
  }
  if (!schema.discriminator || !ref) return schema
  const { propertyName, mapping = {} } = schema.discriminator
  const name = nameOfRef(ref)
  const mapped = Object.keys(mapping).find((key) => nameOfRef(mapping[key] ?? '') === name)
  const own = flatten(schema.properties?.[propertyName])
  const tag = own.const ?? own.enum?.find((one) => String(one) === (mapped ?? name)) ?? mapped ?? own.enum?.[0] ?? name
  return { ...schema, properties: { ...schema.properties, [propertyName]: { const: tag } } }
}

/**
 * @param {unknown} value
 * @param {Schema} schema
 * @param {Hidden} hidden
 * @returns {unknown}
 */
function withoutHidden(value, schema, hidden) {
  if (Array.isArray(value)) return value.map((item) => withoutHidden(item, flatten(schema.items), hidden))
  if (!isRecord(value)) return value
  const kept = Object.entries(value).flatMap(([name, member]) => {
    const own = flatten(schema.properties?.[name])
    return own[hidden] ? [] : [/** @type {const} */ ([name, withoutHidden(member, own, hidden)])]
  })
  return Object.fromEntries(kept)
}

/**
 * @param {Schema} schema
 * @returns {number}
 */
function numberFor({ minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf }) {
  /** @type {(plain: unknown, exclusive: unknown, sign: number) => number} */
  const bound = (plain, exclusive, sign) => {
    if (typeof exclusive === 'number') return exclusive + sign
    return typeof plain === 'number' ? plain + (exclusive === true ? sign : 0) : -sign * Infinity
  }
  const [min, max] = [bound(minimum, exclusiveMinimum, 1), bound(maximum, exclusiveMaximum, -1)]
  const value = min > max ? (min + max) / 2 : Math.min(Math.max(1, min), max)
  return typeof multipleOf === 'number' ? Math.ceil(value / multipleOf) * multipleOf : value
}
