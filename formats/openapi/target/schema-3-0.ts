import { shapeOf, VOCABULARY } from '../../../lib/ast/keywords.ts'
import { NESTED } from '../../../lib/ast/type.ts'
import { isList, isMap, isNumeric, listAt, type Fields } from '../../../lib/json/json.ts'
import { shelve, shelveAll, take, type Step } from './step.ts'

const BOUNDS = [
  { plain: 'minimum', exclusive: 'exclusiveMinimum', sign: 1 },
  { plain: 'maximum', exclusive: 'exclusiveMaximum', sign: -1 },
]

const BINARY = 'application/octet-stream'

/** Says the keywords of a 3.0 schema as JSON Schema 2020-12 does. */
export function raiseSchema({ node, exampleOwners }: Step): void {
  for (const { plain, exclusive } of BOUNDS) {
    if (typeof node.get(exclusive) !== 'boolean') continue
    if (take(node, exclusive) === true && node.has(plain)) node.set(exclusive, take(node, plain)!)
  }
  if (node.has('example') && !node.has('examples') && !exampleOwners.has(node)) node.set('examples', [take(node, 'example')!])
  // The format stays too: it is still allowed, and many tools look only there.
  if (node.get('format') === 'binary' && !node.has('contentMediaType')) node.set('contentMediaType', BINARY)
  if (node.get('format') === 'byte' && !node.has('contentEncoding')) node.set('contentEncoding', 'base64')
}

const UNKNOWN_TO_3_0 = [
  'if',
  'then',
  'else',
  'dependentSchemas',
  'dependentRequired',
  'propertyNames',
  'patternProperties',
  'unevaluatedProperties',
  'prefixItems',
  'contains',
  'minContains',
  'maxContains',
  'unevaluatedItems',
  'contentSchema',
  'contentEncoding',
  'contentMediaType',
  '$id',
  '$dynamicRef',
  '$dynamicAnchor',
  '$vocabulary',
  'const',
]

/** Says the keywords of a 2020-12 schema as 3.0 does. What 3.0 lacks is given up, so that the schema only ever accepts more. */
export function lowerSchema(step: Step): void {
  const { node } = step
  lowerBounds(node)
  lowerExamples(step)
  lowerBinary(node)
  // These apply to what their partner leaves over, and would now apply to all.
  if (node.has('prefixItems')) shelveAll(step, 'items')
  if (node.has('patternProperties')) shelveAll(step, 'additionalProperties')
  shelveAll(step, ...UNKNOWN_TO_3_0, ...[...node.keys()].filter(isCustomKeyword))
  for (const key of ['$schema', '$comment', '$anchor']) if (node.has(key)) shelve(node, key)
  if (node.get('type') === 'array' && !node.has('items')) node.set('items', new Map())
  if (node.has('required') && isEmptyList(node, 'required')) node.delete('required')
  if (isEmptyList(node, 'enum')) node.set('not', new Map()).delete('enum')
}

/** JSON Schema allows any keyword, and 3.0 only extensions. */
function isCustomKeyword(key: string): boolean {
  return key !== 'type' && key !== '$ref' && !Object.hasOwn(NESTED, key) && !shapeOf(VOCABULARY.type, key)
}

function isEmptyList(node: Fields, key: string): boolean {
  return isList(node.get(key)) && listAt(node, key).length === 0
}

function lowerBounds(node: Fields): void {
  for (const { plain, exclusive, sign } of BOUNDS) {
    const [bound, other] = [node.get(exclusive), node.get(plain)]
    if (!isNumeric(bound)) continue
    if (isNumeric(other) && sign * Number(other) > sign * Number(bound)) node.delete(exclusive)
    else node.set(plain, bound).set(exclusive, true)
  }
}

function lowerExamples({ node, warn }: Step): void {
  const examples = node.get('examples')
  if (examples === undefined) return
  const fits = isList(examples) && examples.length <= (node.has('example') ? 0 : 1)
  if (isList(examples) && examples.length > 0 && !node.has('example')) node.set('example', examples[0]!)
  if (fits) node.delete('examples')
  else warn('several examples of a schema', `The first is "example", and all stay as "${shelve(node, 'examples')}".`, 'examples')
}

function lowerBinary(node: Fields): void {
  const isEncoded = node.get('contentEncoding') === 'base64'
  const mediaType = node.get('contentMediaType')
  const isText = typeof mediaType === 'string' && /^text\/|json|xml/.test(mediaType)
  const format = isEncoded ? 'byte' : mediaType !== undefined && !node.has('contentEncoding') && !isText ? 'binary' : undefined
  if (format === undefined || (node.get('format') ?? format) !== format || isMap(node.get('properties'))) return
  if (!node.has('type') && !node.has('allOf') && format === 'binary') node.set('type', 'string')
  node.set('format', format).delete('contentEncoding')
  if (mediaType === BINARY) node.delete('contentMediaType')
}
