// Ajv compiles a function for each schema, with all that it refers to, and that costs far more than running it. So it is
// given one level at a time: a shape, in which each subschema is a question that is answered when Ajv comes to it.
import { isList, isMap, isNumeric, isString, isStringList, type Json, type JsonMap } from '../../../lib/json/json.ts'
import type { Targets } from './targets.ts'

/** Ajv's keyword whose value is the index of a question. */
export const ASK = 'ask'

export interface Question {
  readonly schema: Json | undefined
  /** `same` is about the value itself, and `test` too, but as a condition. `exact` is for the keywords in exact.ts. */
  readonly about: 'part' | 'name' | 'same' | 'test' | 'exact'
}

export interface Shape {
  /** JSON Schema 2020-12, with no keyword that is malformed. */
  readonly schema: object
  readonly questions: readonly Question[]
}

const TYPES = new Set<Json | undefined>(['null', 'boolean', 'string', 'number', 'integer', 'array', 'object'])
const COUNTS = ['Length', 'Items', 'Properties', 'Contains'].flatMap((noun) => [`min${noun}`, `max${noun}`])
const PARTS = ['additionalProperties', 'unevaluatedProperties', 'unevaluatedItems', 'contains']
/** Spectral lets a time go without its zone. */
const FORMATS = new Map([
  ['date-time', 'iso-date-time'],
  ['time', 'iso-time'],
])
const MOST_INLINED = 200

/** The types that a schema allows. Undefined stands for all. */
export function typesOf(schema: JsonMap, { isModern, isSwagger }: Targets): readonly Json[] | undefined {
  const type = schema.get('type')
  const types = isList(type) ? type : [type!]
  if (types.length === 0 || !types.every((one) => TYPES.has(one))) return undefined
  const isNullable = !isModern && (schema.get('nullable') === true || (isSwagger && schema.get('x-nullable') === true))
  return isNullable && !types.includes('null') ? [...types, 'null'] : types
}

/** The shape of a schema for one value: it leaves out the properties that this lacks. `excused` names are not required. */
export function shapeOf(root: JsonMap, value: Json, targets: Targets, excused: ReadonlySet<string>): Shape {
  const questions: Question[] = []
  let inlined = 0
  const ask = (schema: Json | undefined, about: Question['about']): object => ({ [ASK]: questions.push({ schema, about }) - 1 })
  const part = (schema: Json): unknown => (typeof schema === 'boolean' ? schema : ask(schema, 'part'))
  const each = (map: Json | undefined, make: (member: Json) => unknown, isAll = false): object =>
    Object.fromEntries(
      [...(isMap(map) ? map : [])].flatMap(([name, one]) =>
        isAll || (isMap(value) && value.has(name)) ? [[name, make(one)]] : [],
      ),
    )

  const level = (schema: JsonMap, isWatched: boolean, isTest: boolean): object => {
    // `unevaluated…` has to see what the subschemas about the same value have looked at, so those are written out.
    const isOpen = isWatched || schema.has('unevaluatedProperties') || schema.has('unevaluatedItems')
    const same = (member: Json | undefined, asTest = isTest): object =>
      isOpen && isMap(member) && inlined++ < MOST_INLINED ? level(member, true, asTest) : ask(member, asTest ? 'test' : 'same')
    const members = (key: string): object[] => {
      const list = schema.get(key)
      return isList(list) ? list.map((member) => same(member)) : []
    }
    const referred = targets.of(schema).map((target) => same(target))
    if (targets.isOnlyReference(schema)) return referred[0]!
    const shape: Record<string, unknown> = { type: typesOf(schema, targets) }
    shape.allOf = [...referred, ask(schema, 'exact'), ...members('allOf')]
    for (const key of ['anyOf', 'oneOf']) {
      const list = members(key)
      if (list.length > 0) shape[key] = list
    }
    if (schema.has('not')) shape.not = ask(schema.get('not'), 'test')
    for (const key of schema.has('if') ? ['if', 'then', 'else'] : [])
      if (schema.has(key)) shape[key] = same(schema.get(key), isTest || key === 'if')
    for (const key of COUNTS)
      if (isNumeric(schema.get(key)) && Number.isFinite(Number(schema.get(key)))) shape[key] = Number(schema.get(key))
    for (const key of PARTS) if (schema.has(key)) shape[key] = part(schema.get(key)!)
    const [format, required, items] = [schema.get('format'), schema.get('required'), schema.get('items')]
    if (isString(format) && !(format in Object.prototype)) shape.format = FORMATS.get(format) ?? format
    if (isList(value)) {
      const [first, rest] = isList(items) ? [items, schema.get('additionalItems')] : [schema.get('prefixItems'), items]
      if (isList(first) && first.length > 0) shape.prefixItems = first.map(part)
      if (rest !== undefined) shape.items = part(rest)
    }
    if (!isMap(value)) return shape
    if (isStringList(required)) shape.required = required.filter((name) => !value.has(name) && (isTest || !excused.has(name)))
    if (schema.has('propertyNames')) shape.propertyNames = ask(schema.get('propertyNames'), 'name')
    const dependent = (member: Json): unknown => (isStringList(member) ? member : same(member))
    for (const key of ['dependencies', 'dependentRequired', 'dependentSchemas'])
      if (schema.has(key)) (shape.allOf as object[]).push({ dependencies: each(schema.get(key), dependent) })
    return {
      ...shape,
      properties: each(schema.get('properties'), part),
      patternProperties: each(schema.get('patternProperties'), part, true),
    }
  }

  const schema = level(root, false, false)
  return inlined > MOST_INLINED ? { schema: ask(undefined, 'same'), questions } : { schema, questions }
}
