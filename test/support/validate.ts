// Validators that share no code with the product.
import assert from 'node:assert/strict'
import { Validator } from '@seriousme/openapi-schema-validator'
import { Ajv } from 'ajv'
import { Ajv2020 } from 'ajv/dist/2020.js'

const official = new Validator()

export async function assertOfficial(document) {
  const { valid, errors } = await official.validate(structuredClone(document))
  assert.ok(valid, `${JSON.stringify(errors)?.slice(0, 1500)}\n${JSON.stringify(document).slice(0, 3000)}`)
}

const metaSchema = new Ajv2020({ strict: false })

/** The same for a property, which cannot wait. The official schemas after 3.0 leave Schema Objects to JSON Schema's own. */
export function assertValid(document) {
  const validate = (official as any).getAjvValidator(document.openapi.slice(0, 3))
  assert.ok(validate(document), `${JSON.stringify(validate.errors)?.slice(0, 1500)}\n${JSON.stringify(document).slice(0, 3000)}`)
  for (const schema of document.openapi.startsWith('3.0') ? [] : Object.values<any>(document.components?.schemas ?? {}))
    assert.ok(metaSchema.validateSchema(schema), `${metaSchema.errorsText()}\n${JSON.stringify(schema)}`)
}

/** A 3.0 schema as draft 7. `nullable` beside a lone reference counts as its authors and most tools read it. */
function from30(schema) {
  if (typeof schema !== 'object') return schema
  if (schema.$ref) return schema.nullable ? { anyOf: [{ $ref: schema.$ref }, { type: 'null' }] } : { $ref: schema.$ref }
  const { nullable, exclusiveMinimum, exclusiveMaximum, ...out } = schema
  if (exclusiveMinimum) out.exclusiveMinimum = out.minimum
  if (exclusiveMaximum) out.exclusiveMaximum = out.maximum
  for (const key of ['items', 'not', 'additionalProperties']) if (key in out) out[key] = from30(out[key])
  for (const key of ['allOf', 'oneOf', 'anyOf']) if (key in out) out[key] = out[key].map(from30)
  if (out.properties) out.properties = mapSchemas(out.properties)
  if (!nullable) return out
  return out.type ? { ...out, type: [out.type, 'null'] } : out.allOf ? { anyOf: [out, { type: 'null' }] } : out
}

const mapSchemas = (schemas) => Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, from30(schema)]))

export const SAMPLES = [
  null,
  true,
  0,
  1,
  2,
  2.5,
  5,
  10,
  11,
  '',
  'a',
  'b',
  'abcd',
  [],
  ['a'],
  [1],
  ['a', 1],
  {},
  { a: 'x' },
  { a: 1 },
  { a: null },
  { b: 1 },
  {
    a: 'x',
    b: 1,
  },
  {
    a: 'x',
    b: 'y',
  },
  {
    a: 'x',
    z: 0,
  },
]

/** For each schema of a document, which of the samples it accepts. */
export function verdicts(document, names = Object.keys(document.components.schemas)) {
  const is30 = document.openapi.startsWith('3.0')
  const ajv = new (is30 ? Ajv : Ajv2020)({ strict: false, validateFormats: false })
  ajv.addSchema({ components: { schemas: is30 ? mapSchemas(document.components.schemas) : document.components.schemas } }, 'api')
  return Object.fromEntries(
    names.map((name) => [name, SAMPLES.filter((sample) => ajv.validate({ $ref: `api#/components/schemas/${name}` }, sample))]),
  )
}
