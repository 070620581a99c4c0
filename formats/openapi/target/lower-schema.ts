import { shapeOf, VOCABULARY } from '../../../lib/ast/keywords.ts'
import { NESTED } from '../../../lib/ast/type.ts'
import { equal } from '../../../lib/json/equal.ts'
import { fields, isList, isMap, isNumeric, listAt, type Fields, type Path } from '../../../lib/json/json.ts'
import { BINARY, BOUNDS, LATER_ANNOTATIONS, LATER_CONSTRAINTS } from './keywords.ts'
import { shelve, shelveAll, take, warnOfLoss, type Step } from './step.ts'

/** Says the keywords of a 2020-12 schema as 3.0 does. What 3.0 lacks is given up, so that the schema accepts more. */
export function lowerSchema(step: Step): void {
  const { node } = step
  lowerBounds(node)
  lowerConst(node)
  lowerUnevaluated(node, 'unevaluatedProperties', 'additionalProperties', 'patternProperties')
  lowerUnevaluated(node, 'unevaluatedItems', 'items', 'prefixItems', 'contains')
  lowerExamples(step)
  lowerBinary(step)
  if (LATER_CONSTRAINTS.some((key) => node.has(key))) step.move.widened.add(node)
  // These apply to what their partner leaves over, and would now apply to all.
  if (node.has('prefixItems')) shelveAll(step, 'items')
  if (node.has('patternProperties')) shelveAll(step, 'additionalProperties')
  shelveAll(step, ...LATER_CONSTRAINTS, ...LATER_ANNOTATIONS, ...[...node.keys()].filter(isCustomKeyword))
  if (node.get('readOnly') === true && node.get('writeOnly') === true)
    warnOfLoss(step, '"writeOnly" beside "readOnly"', `It stays as "${shelve(node, 'writeOnly')}".`, 'writeOnly')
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

/** The writer has done this for every `const` but one beside a reference. */
function lowerConst(node: Fields): void {
  const value = take(node, 'const')
  if (value === undefined) return
  const isListed = !node.has('enum') || listAt(node, 'enum').some((other) => equal(other, value))
  node.set('enum', isListed ? [value] : [])
}

const IN_PLACE = ['$ref', '$dynamicRef', 'allOf', 'anyOf', 'oneOf', 'if', 'dependentSchemas']

/** Where no other schema can evaluate anything, `unevaluatedProperties` is `additionalProperties`. So it is with items. */
function lowerUnevaluated(node: Fields, key: string, plain: string, ...partners: readonly string[]): void {
  const rest = node.get(key)
  if (rest === undefined || [plain, ...partners, ...IN_PLACE].some((other) => node.has(other))) return
  const isNever = plain === 'additionalProperties' && equal(rest, fields({ not: new Map() }))
  node.set(plain, isNever ? false : rest).delete(key)
}

function lowerExamples(step: Step): void {
  const { node } = step
  const examples = node.get('examples')
  if (examples === undefined) return
  const fits = isList(examples) && examples.length <= (node.has('example') ? 0 : 1)
  if (isList(examples) && examples.length > 0 && !node.has('example')) node.set('example', examples[0]!)
  if (fits) return void node.delete('examples')
  const fallback = `The first is "example", and all stay as "${shelve(node, 'examples')}".`
  warnOfLoss(step, 'several examples of a schema', fallback, 'examples')
}

function lowerBinary({ node, path }: Step): void {
  const isEncoded = node.get('contentEncoding') === 'base64'
  const mediaType = node.get('contentMediaType')
  const isText = typeof mediaType === 'string' && /^text\/|json|xml/.test(mediaType)
  const format = isEncoded ? 'byte' : mediaType !== undefined && !node.has('contentEncoding') && !isText ? 'binary' : undefined
  if (format === undefined || (node.get('format') ?? format) !== format || isMap(node.get('properties'))) return
  if (!node.has('type') && !node.has('allOf') && format === 'binary' && isRawContent(path)) node.set('type', 'string')
  node.set('format', format).delete('contentEncoding')
  if (mediaType === BINARY) node.delete('contentMediaType')
}

/** 3.0 calls raw bytes a string. Where the value may be JSON, that `type` would refuse what the source accepts. */
function isRawContent(path: Path): boolean {
  const at = path.findIndex((key, index) => key === 'content' && path[index + 2] === 'schema')
  return at >= 0 && path[1] !== 'schemas' && !/json/i.test(String(path[at + 1]))
}
