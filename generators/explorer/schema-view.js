/** @import { Child } from './dom.js' */
/** @import { Schema } from './openapi.js' */
import { flatten, isRequired, kindOf, nameOfRef } from './description.js'
import { element, fold, prose, quiet } from './dom.js'
import { isRecord, toJson } from './json.js'

const MARKS = ['readOnly', 'writeOnly', 'deprecated', 'uniqueItems']
const FACTS = `const default minimum exclusiveMinimum maximum exclusiveMaximum multipleOf minLength maxLength minItems maxItems
  minProperties maxProperties`.split(/\s+/)
const CONDITIONS = ['propertyNames', 'contains', 'not', 'if', 'then', 'else']

/**
 * A type in a few words, such as `list of Tree`.
 * @param {Schema | boolean | undefined} written
 * @returns {string}
 */
export function typeName(written, depth = 0) {
  if (!isRecord(written)) return written === false ? 'nothing' : 'any'
  const schema = flatten(written)
  const kind = kindOf(schema)
  const members = schema.oneOf ?? schema.anyOf
  const ref = written.$ref ?? (written.allOf?.length === 1 ? written.allOf[0]?.$ref : undefined)
  const orNull = schema.nullable || [schema.type].flat().includes('null') ? ' or null' : ''
  if (ref && (members || kind === 'object' || depth > 1)) return nameOfRef(ref) + orNull
  if (depth > 2) return kind ?? 'any'
  if (members && members.length < 5) return members.map((member) => typeName(member, depth + 1)).join(' or ') + orNull
  if (members) return `one of ${members.length}${orNull}`
  if (kind === 'array') return (schema.prefixItems ? 'tuple' : `list of ${typeName(schema.items, depth + 1)}`) + orNull
  if (!kind) return schema.type ? 'null' : schema.enum ? 'enum' : 'any'
  const kinds = [schema.type ?? kind].flat().filter((one) => one !== 'null')
  return kinds.join(' or ') + (schema.format ? ` (${schema.format})` : '') + orNull
}

/**
 * @param {Schema} schema
 * @returns {string}
 */
function factsOf(schema) {
  const values = schema.enum ?? flatten(schema.items).enum
  const facts = [
    ...MARKS.filter((key) => schema[key] === true),
    values && `one of ${values.map((value) => toJson(value)).join(', ')}`,
    ...FACTS.filter((key) => schema[key] !== undefined).map((key) => `${key} ${toJson(schema[key])}`),
    typeof schema.pattern === 'string' && `pattern ${schema.pattern}`,
    schema.discriminator && `told apart by ${schema.discriminator.propertyName}`,
    schema.additionalProperties === false && 'no other properties',
  ]
  return facts.filter(Boolean).join(' · ')
}

/** @typedef {{ name: string, schema: Schema | undefined, note?: string, description?: string }} Row */

/**
 * The parts of a flat schema. A list shows those of its items.
 * @param {Schema} schema
 * @returns {Row[]}
 */
function rowsOf(schema, isItem = false) {
  const {
    properties = {},
    patternProperties = {},
    prefixItems = [],
    oneOf = [],
    anyOf = [],
    items,
    additionalProperties,
  } = schema
  const ofItems = items && !isItem && prefixItems.length === 0 ? rowsOf(flatten(items), true) : []
  return [
    ...Object.entries(properties).map(([name, member]) => ({
      name,
      schema: member,
      note: isRequired(schema, name) ? 'required' : '',
    })),
    ...Object.entries(patternProperties).map(([name, member]) => ({ name: `/${name}/`, schema: member })),
    ...(isRecord(additionalProperties) ? [{ name: '(any name)', schema: additionalProperties }] : []),
    ...prefixItems.map((member, index) => ({ name: `[${index}]`, schema: member })),
    ...(ofItems.length > 0 || !items || (!isItem && prefixItems.length === 0)
      ? ofItems
      : [{ name: '(each item)', schema: items }]),
    ...[...oneOf, ...anyOf].map((member, index) => ({ name: member.title ?? `(choice ${index + 1})`, schema: member })),
    ...CONDITIONS.flatMap((key) => (isRecord(schema[key]) ? [{ name: `(${key})`, schema: schema[key] }] : [])),
  ]
}

/**
 * A named value with its type, which opens to show its parts.
 * @param {Row} row
 * @returns {HTMLElement}
 */
export function schemaRow({ name, schema: written, note, description }, isOpen = false) {
  const schema = flatten(written)
  const [rows, facts] = [rowsOf(schema), factsOf(schema)]
  const type = element('code', { className: 'blue' }, typeName(written))
  /** @type {Child[]} */
  const head = [element('code', { className: 'name' }, name), ' ', type, ' ', note && quiet(note)]
  const about = [prose(description ?? schema.description), facts && element('p', {}, quiet(facts))]
  if (rows.length === 0) return element('div', { className: 'row' }, head, about)
  const parts = fold([...head, ...about], () => rows.map((row) => schemaRow(row)), isOpen)
  return element('div', { className: 'row' }, parts)
}
