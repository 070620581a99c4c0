// Compares the schema A of two documents as a request or as a response, and holds the changes against Ajv.
import { readOpenApi, resolve } from '../../converters/index.ts'
import { isPlain, judgeOf, schemasOf, type Schemas } from '../../corpus/judge/judge.ts'
import { isDeparture } from '../../corpus/judge/resolved.ts'
import { samplesOf } from '../../corpus/judge/samples.ts'
import { travellingJudge } from '../../corpus/judge/travelling.ts'
import { toPlain } from '../../formats/text/plain.ts'
import { compareApis } from '../../lib/compare/compare.ts'
import { ref } from './convert.ts'
import { schemasIn } from './revision-arbitrary.ts'

export const DIRECTIONS = ['request', 'response'] as const

function resolvedAs(direction, document, root) {
  const content = { 'application/json': { schema: ref(root) } }
  const post =
    direction === 'request'
      ? { requestBody: { content }, responses: { 204: { description: 'Done.' } } }
      : { responses: { 200: { description: 'Done.', content } } }
  return resolve(readOpenApi({ ...document, paths: { '/a': { post } } }).api)
}

/** `isLiteral` is false where `resolve` has warned that it reads a schema otherwise than a validator does. */
export function compared(documents, direction, roots = ['A', 'A']) {
  const [old, next] = documents.map((document, index) => resolvedAs(direction, document, roots[index]))
  const isLiteral = ![...old.diagnostics, ...next.diagnostics].some(isDeparture)
  return { changes: compareApis(old.api, next.api), isLiteral }
}

export const isWhole = (example) => /^POST \/a, (request body|response 200)$/.test(example?.of)

/** `outcome` says how a break that a sample shows came out. */
export function judged(documents, direction, samples = 60): { fault?: string; outcome?: string } {
  if (documents.some((document) => hasCircle(document) || isFlaggedApart(document))) return {}
  const { changes, isLiteral } = compared(documents, direction)
  if (!isLiteral) return {}
  const [sender, receiver] = direction === 'request' ? documents : documents.toReversed()
  const [sends, receives] = [sender, receiver].map((document) => travellingJudge(document, direction))
  const shows = (value) => sends('A', value) === true && receives('A', value) === false
  const examples = changes.flatMap(({ example }) => (isWhole(example) ? [toPlain(example.value)] : []))
  const unreal = examples.findIndex((value) => sends('A', value) === false || receives('A', value) === true)
  if (unreal >= 0) return { fault: `the example ${JSON.stringify(examples[unreal])} is not real` }
  const [own, theirs] = [schemasOf(sender), schemasOf(receiver)]
  const passes = travellingJudge(receiver)
  const known = new Set(documents.flatMap(schemasIn).flatMap(namesIn))
  const values = [own, theirs].flatMap((schemas) => samplesOf(schemas, 'A', samples))
  // A receiver lets a property pass that does not travel its way, so that alone is no refusal.
  const isRefused = (value) => shows(value) && passes('A', value) !== true
  const against = values.findIndex((value) => isRefused(value) && isMeant(value, [own.byKey[own.keyOf('A')]], own, known))
  if (against < 0) return {}
  if (changes.every(({ level }) => level === 'safe')) return { fault: `${JSON.stringify(values[against])} is against "safe"` }
  return { outcome: examples.length > 0 ? 'shown' : changes[0].level }
}

const namesIn = (schema) => [...Object.keys(schema.properties ?? {}), ...(schema.required ?? [])]

/** Whether one schema hides a property that another may demand of the same value. The judge does not see that through `$ref`. */
function isFlaggedApart(document) {
  const all = schemasIn(document)
  const isFlagged = (schema, name) => schema.properties?.[name]?.readOnly || schema.properties?.[name]?.writeOnly
  const hidden = all.flatMap((schema) => namesIn(schema).filter((name) => isFlagged(schema, name)))
  const isJoined = all.some((schema) => schema.allOf ?? ((schema.$ref ?? schema.oneOf ?? schema.anyOf) && namesIn(schema)[0]))
  return isJoined && all.some((schema) => hidden.some((name) => schema.required?.includes(name) && !isFlagged(schema, name)))
}

/** Whether a schema stands for itself about the same value, which no validator can judge. */
function hasCircle({ components: { schemas } }) {
  const loops = (schema, way) =>
    isPlain(schema) &&
    (way.includes(schema) ||
      [
        schemas[(schema.$ref as string)?.split('/').at(-1)],
        ...['allOf', 'oneOf', 'anyOf', 'not', 'if', 'then', 'else'].flatMap((key) => schema[key]),
        ...Object.values(schema.dependentSchemas ?? {}),
      ].some((part) => loops(part, [...way, schema])))
  return Object.values(schemas).some((schema) => loops(schema, []))
}

/**
 * The one exception. A sender has no key that only other objects name, in an object that names some and gives the rest no
 * type. It is enough that the value is free of such keys by one way through the sender's choices.
 */
function isMeant(value, schemas, own: Schemas, known) {
  if (typeof value !== 'object' || value === null) return true
  return waysThrough(schemas, value, own).some((layers) =>
    Object.entries(value).every(([key, part]) => {
      const types = layers.flatMap((layer) => (Array.isArray(value) ? typesOfItem(layer, key) : typesOfKey(layer, key, own)))
      const isNamed = types.length > 0 || layers.some(({ required }) => required?.includes(key))
      const isFree = layers.every(({ properties = {} }) => Object.keys(properties).length === 0)
      return (isNamed || isFree || !known.has(key)) && isMeant(part, types, own, known)
    }),
  )
}

const typesOfItem = (layer, index) => [layer.prefixItems?.[index] ?? layer.items ?? []].flat()

function typesOfKey({ properties = {}, patternProperties = {}, additionalProperties = {} }: any, key, { byKey }) {
  const matching = Object.keys(patternProperties).filter((pattern) => new RegExp(pattern).test(key))
  const types = [properties[key] ?? [], ...matching.map((pattern) => patternProperties[pattern])].flat()
  const { $ref, ...beside } = additionalProperties
  return types.length === 0 && Object.keys({ ...beside, ...byKey[$ref] }).length > 0 ? [additionalProperties] : types
}

/** Each list of the schemas that the value keeps to at once. */
function waysThrough([schema, ...rest]: any[], value, own: Schemas): any[][] {
  if (schema === undefined) return [[]]
  if (!isPlain(schema)) return waysThrough(rest, value, own)
  const fits = (member) => judgeOf({ ...own, byKey: { ...own.byKey, member }, keyOf: () => 'member' })('', value)
  const sure = [...rest, ...((schema.allOf as unknown[]) ?? []), own.byKey[schema.$ref as string] ?? true]
  const [ones, anys] = [schema.oneOf, schema.anyOf].map((members: any) => members?.filter(fits) ?? [true])
  const ways = ones.flatMap((one) => anys.flatMap((any) => waysThrough([...sure, one, any], value, own)))
  return ways.map((layers) => [schema, ...layers])
}
