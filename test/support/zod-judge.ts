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

/** The document with the schema `AllUses`, which has a field for each other. A model's uses say whether it may be null. */
export function withAllUses(document) {
  const properties = Object.fromEntries(
    schemasOf(document).names.map((name) => [name, ref(encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1')))]),
  )
  const schemas = { ...document.components?.schemas, AllUses: { type: 'object', properties } }
  return { ...document, components: { ...document.components, schemas } }
}

const isUnchecked = (diagnostic) => isDeparture(diagnostic) || UNCHECKED.includes(diagnostic.code)

/** Each sample on which Ajv has a verdict. `isWarned` says that a warning is in or behind its schema. */
export function judgedSamples(document, diagnostics, amount, mostSchemas = Infinity) {
  const source = schemasOf(document)
  const judge = judgeOf(source)
  const warned = reaching(
    source,
    diagnostics.filter(isUnchecked).flatMap(({ pointer }) => source.keysAround(pointer ?? '')),
  )
  const step = Math.max(1, Math.ceil(source.names.length / mostSchemas))
  return source.names
    .filter((_, index) => index % step === 0)
    .flatMap((name) =>
      samplesOf(source, name, amount).flatMap((value) => {
        const expected = judge(name, value)
        return expected === undefined ? [] : [{ name, value, expected, isWarned: warned.has(source.keyOf(name)) }]
      }),
    )
}

/** The judged samples, each with the result of zod. */
export function verdictsOn(document, amount, mostSchemas = Infinity) {
  const { schema, diagnostics, text } = zodOf(JSON.stringify(withAllUses(document)))
  const uses = schema('AllUses')
  const verdicts = judgedSamples(document, diagnostics, amount, mostSchemas).map((sample) => ({
    ...sample,
    result: uses.safeParse({ [sample.name]: sample.value }),
  }))
  return { verdicts, text, warnings: diagnostics.filter(isUnchecked) }
}
