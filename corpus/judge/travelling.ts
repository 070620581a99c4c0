// Ajv with formats, as the judge of a value that travels in a request or a response.
import formats from 'ajv-formats'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { isPlain, mapEntries, schemasOf, type Judge, type Plain, type Schema } from './judge.ts'

const FLAGS = { request: 'readOnly', response: 'writeOnly' }
const CHOICES = ['allOf', 'oneOf', 'anyOf']
const MAPS = ['properties', 'patternProperties', 'dependentSchemas']
const VALUES = ['enum', 'const', 'dependentRequired']

/** Many real patterns compile only without the flag `u`. */
function regExp(source: string): RegExp {
  try {
    return new RegExp(source, 'u')
  } catch {
    return new RegExp(source)
  }
}

/** A property that does not travel in `direction` is not required, and is refused. One with both flags travels both ways. */
export function travellingJudge(document: Plain, direction?: keyof typeof FLAGS): Judge {
  const { byKey, keyOf } = schemasOf(document, ['format', ...Object.values(FLAGS)])
  const conjuncts = (schema: unknown): Plain[] => {
    const found = new Set([schema])
    for (const one of found)
      if (isPlain(one)) for (const more of [byKey[one.$ref as string], ...((one.allOf as Schema[]) ?? [])]) found.add(more)
    return [...found].filter(isPlain)
  }
  const isHidden = (member: unknown): boolean => {
    const flags = Object.values(FLAGS).filter((flag) => conjuncts(member).some((one) => one[flag] === true))
    return direction !== undefined && flags.length === 1 && flags[0] === FLAGS[direction]
  }
  const hiddenIn = (schema: Plain): string[] =>
    conjuncts(schema)
      .flatMap(({ properties = {} }) => Object.entries(properties as Plain))
      .filter(([, member]) => isHidden(member))
      .map(([name]) => name)
  const convert = (schema: unknown, around: readonly string[] = []): unknown => {
    if (Array.isArray(schema)) return schema.map((member) => convert(member, around))
    if (!isPlain(schema)) return schema
    const hidden = [...around, ...hiddenIn(schema)]
    const converted = mapEntries(schema, (value, key) => {
      if (key === 'required' && Array.isArray(value)) return value.filter((name) => !hidden.includes(name))
      if (MAPS.includes(key)) return mapEntries(value as Plain, (member) => convert(member))
      return VALUES.includes(key) ? value : convert(value, CHOICES.includes(key) ? hidden : [])
    })
    return hidden.length > 0 ? { ...converted, hidden } : converted
  }

  const code = { optimize: false, regExp: Object.assign(regExp, { code: 'regExp' }) }
  const ajv = new Ajv2020({
    strict: false,
    meta: false,
    validateSchema: false,
    inlineRefs: false,
    ownProperties: true,
    logger: false,
    code,
  })
  formats.default(ajv)
  // A value is judged with and without the refusal, since a refusal alone could make it match only one member of a `oneOf`.
  let isRefusing = false
  const validate = (names: string[], value: Plain): boolean => !isRefusing || !names.some((name) => Object.hasOwn(value, name))
  ajv.addKeyword({ keyword: 'hidden', type: 'object', validate })
  for (const [key, schema] of Object.entries(byKey)) ajv.addSchema(convert(schema) as Schema, key)
  return (name, value) => {
    try {
      return [false, true].every((refuses) => {
        isRefusing = refuses
        return ajv.getSchema(keyOf(name))!(value)
      })
    } catch {
      return undefined
    }
  }
}
