// Holds the generated zod schemas of a document against Ajv.
import { isPlain, judgeOf, mapEntries, reaching, schemasOf } from '../../corpus/judge/judge.ts'
import { isDeparture } from '../../corpus/judge/resolved.ts'
import { samplesOf } from '../../corpus/judge/samples.ts'
import { ref } from './convert.ts'
import { zodOf } from './zod.ts'

const UNCHECKED = ['not-checked', 'keyword-unchecked', 'type-assumed', 'type-unknown', 'circular-union']
const BY_NAME = ['schemas', 'properties', 'patternProperties', 'dependentSchemas']
const DATA = ['enum', 'const', 'default', 'example', 'examples', 'dependentRequired']
/** Generated code departs from a validator on purpose for the first three, and the judge knows no formats. */
const LEFT_OUT = ['readOnly', 'writeOnly', 'discriminator', 'format']

/** The document with nothing on which the two differ on purpose. With `addsTypes`, no type has to be assumed. */
export function comparable(value, addsTypes) {
  if (Array.isArray(value)) return value.map((item) => comparable(item, addsTypes))
  if (!isPlain(value)) return value
  const kept = Object.fromEntries(Object.entries(value).filter(([key]) => !LEFT_OUT.includes(key)))
  const schema = mapEntries(kept, (part, key) => {
    if (BY_NAME.includes(key) && isPlain(part)) return mapEntries(part, (one) => comparable(one, addsTypes))
    return DATA.includes(key) ? part : comparable(part, addsTypes)
  })
  // With no bound, Ajv judges an empty array by what it found in the array before it.
  if ('contains' in schema) schema.maxContains ??= 1000
  const has = (...keys) => addsTypes && keys.some((key) => key in schema)
  if (has('properties', 'additionalProperties', 'patternProperties')) return { type: 'object', ...schema }
  return has('items', 'prefixItems') ? { type: 'array', ...schema } : schema
}

/** Each sample on which Ajv has a verdict, with that of zod. `isWarned` says that a warning is in or behind its schema. */
export function verdictsOn(document, amount, mostSchemas = Infinity) {
  const source = schemasOf(document)
  // It is the uses of a model that say whether it may be null.
  const properties = Object.fromEntries(
    source.names.map((name) => [name, ref(encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1')))]),
  )
  const schemas = { ...document.components?.schemas, AllUses: { type: 'object', properties } }
  const { schema, diagnostics, text } = zodOf(JSON.stringify({ ...document, components: { ...document.components, schemas } }))
  const uses = schema('AllUses')
  const judge = judgeOf(source)
  const warnings = diagnostics.filter((one) => isDeparture(one) || UNCHECKED.includes(one.code))
  const warned = reaching(
    source,
    warnings.flatMap(({ pointer }) => source.keysAround(pointer ?? '')),
  )
  const step = Math.max(1, Math.ceil(source.names.length / mostSchemas))
  const verdicts = source.names
    .filter((_, index) => index % step === 0)
    .flatMap((name) =>
      samplesOf(source, name, amount).flatMap((value) => {
        const expected = judge(name, value)
        if (expected === undefined) return []
        const result = uses.safeParse({ [name]: value })
        return [{ name, value, expected, result, isWarned: warned.has(source.keyOf(name)) }]
      }),
    )
  return { verdicts, text, warnings }
}
