// Other ways to write the same schemas.
import { ref } from './convert.ts'
import { emptied, schemasIn } from './revision-arbitrary.ts'

const reversed = (object) => Object.fromEntries(Object.entries(object).toReversed())
const isOnly = (schema, key) => Object.keys(schema).join() === key
const isFlagged = (schema) => schema.readOnly || schema.writeOnly

/** Each rewrites one schema in place, if it applies. */
export const REFACTORINGS: Record<string, (schema, schemas, is30) => unknown> = {
  reorder(schema) {
    for (const key of ['enum', 'required', 'oneOf', 'anyOf', 'allOf', 'type']) schema[key]?.reverse?.()
    if (schema.properties) schema.properties = reversed(schema.properties)
  },
  inline(schema, schemas) {
    if (!isOnly(schema, '$ref')) return
    const target = structuredClone(schemas[schema.$ref.split('/').at(-1)])
    Object.assign(emptied(schema), target)
  },
  extract(schema, schemas) {
    const name = `E${Object.keys(schemas).length}`
    schemas[name] = { ...schema }
    Object.assign(emptied(schema), ref(name))
  },
  wrap(schema) {
    const allOf = [{ ...schema }]
    emptied(schema).allOf = allOf
  },
  split(schema) {
    const { type, properties = {}, required, ...others } = schema
    const [first, ...rest] = Object.entries(properties)
    if (type !== 'object' || !first || isFlagged(schema) || Object.keys(others).some((key) => key !== 'title')) return
    const parts = [[first], rest].map((entries) => ({ type, properties: Object.fromEntries(entries) }))
    emptied(schema).allOf = required ? [...parts, { required }] : parts
  },
  const(schema, _, is30) {
    if (is30 || 'const' in schema === 'enum' in schema) return
    if ('const' in schema) delete Object.assign(schema, { enum: [schema.const] }).const
    else if (schema.enum.length === 1) delete Object.assign(schema, { const: schema.enum[0] }).enum
  },
  types(schema) {
    if (Array.isArray(schema.type) && !schema.anyOf)
      delete Object.assign(schema, { anyOf: schema.type.map((type) => ({ type })) }).type
  },
}

/** A tag is the name of a schema unless a mapping says otherwise, so the members of such a union stay as they are. */
export function refactored(document, how, pick) {
  const copy = structuredClone(document)
  const variants = schemasIn(copy).flatMap((schema) => (schema.discriminator ? (schema.oneOf ?? []) : []))
  for (const schema of schemasIn(copy))
    if (!variants.includes(schema) && pick([true, true, false]))
      REFACTORINGS[how](schema, copy.components.schemas, copy.openapi.startsWith('3.0'))
  return copy
}

/** With Z in place of A, which keeps its tag where it is a variant. */
export function renamed(document) {
  const copy = JSON.parse(JSON.stringify(document).replaceAll('schemas/A"', 'schemas/Z"'))
  for (const { discriminator, oneOf } of schemasIn({
    components: { schemas: { ...copy.components.schemas, Z: copy.components.schemas.A } },
  }))
    if (discriminator && oneOf?.some(({ $ref }) => $ref?.endsWith('/Z'))) discriminator.mapping = { A: ref('Z').$ref }
  const { A, ...others } = copy.components.schemas
  return { ...copy, components: { schemas: reversed({ Z: A, ...others }) } }
}
