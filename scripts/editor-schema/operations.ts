// Operations, the mappings that hold them, and traits.
import { fixedMethods } from '../../lib/ast/api.ts'
import { VOCABULARY } from '../../lib/ast/keywords.ts'
import { described, EXTENSIONS, keywords, listOf, mapOf, NEEDS_SHORT, node, NOTES, offering } from './build.ts'
import { TARGET, text, type Format, type Keys, type Schema } from './build.ts'
import { carried } from './carried.ts'
import { headerKeys } from './holders.ts'

const METHODS = [...fixedMethods('3.2'), 'ALL']
const inAnyCase = (word: string): string => word.replace(/./g, (letter) => `[${letter}${letter.toLowerCase()}]`)
/** OpenAPI 3.2 has any method but a standard one in another case. */
const methodBefore = (end: string): string =>
  `(?:${fixedMethods('3.2').join('|')}|(?!x-|ALL${end}|(?:${fixedMethods('3.2').map(inAnyCase).join('|')})${end})[\\w!#$%&'*+.^\`|~-]+)${end}`

export const TAGS: Schema = { type: ['array', 'null'], items: text }

/** What a file that states OpenAPI 3.0 or 3.1 may have under `ops`. */
export function opsBefore32({ isShort }: Format): Schema {
  const methods = [...fixedMethods('3.1'), 'ALL']
  const errorMessage = `Use one of ${methods.join(', ')}. Other methods need "openapi: 3.2.0".`
  const type = { pattern: `^(?:${methods.join('|')})$`, errorMessage }
  const otherMethod = `^(?!(?:${methods.join('|')}) )${methodBefore(' ')}`
  return {
    patternProperties: { '^x-': {}, ...(isShort && { [otherMethod]: { type: 'array', errorMessage } }) },
    additionalProperties: { items: { properties: { type } } },
  }
}

function pathItems(format: Format, patternProperties: Keys): Schema {
  const list = listOf(format.to('listed'))
  if (!format.isShort) {
    const errorMessage = `Expected a list of operations, each with its method as "type". ${NEEDS_SHORT}`
    return { ...mapOf({ ...list, errorMessage }), patternProperties }
  }
  // A path with a space in it has a list, and can look like a method with its path.
  const underKey = (name: string, description: string): Schema => ({
    description,
    type: ['object', 'null', 'array'],
    items: list.items,
    allOf: [format.to(name)],
  })
  return {
    ...mapOf({ ...list, errorMessage: 'Start the key with a method in capitals, as in "GET /trees".' }),
    patternProperties: {
      ...patternProperties,
      '^ALL ': underKey('shared', 'What holds for every operation of this path.'),
      [`^${methodBefore(' ')}`]: underKey('operation', 'An operation, under its method and path.'),
    },
  }
}

/** An editor offers these where a key of `ops` goes. */
const ROUTES = METHODS.map((method) => ({
  label: `${method} /path`,
  body: { [`${method} /\${1:path}`]: method === 'ALL' ? { params: '$2' } : { name: '$2' } },
}))

export function operationDefinitions(format: Format): Keys {
  const { isShort, to } = format
  const common = { mix: listOf(to('mixed')), params: to('params'), ...NOTES }
  const operation: Keys = {
    name: text,
    ...common,
    req: to('body'),
    ...(isShort && { 'req?': to('body') }),
    res: to('res'),
    responses: to('responses'),
    callbacks: mapOf(to('callback')),
    ...carried(keywords(VOCABULARY.operation)),
    tags: TAGS,
  }
  const method = {
    ...text,
    pattern: `^(?:ALL$|x-|${methodBefore('$')})`,
    errorMessage: 'Write a method in capitals, such as GET.',
    ...offering({ enum: METHODS }),
  }
  const trait = { ...common, responses: to('responses'), ...headerKeys(format), ...keywords(VOCABULARY.trait) }
  const mixed = { ...node('mixed', { path: text, src: text }, format), required: ['path'] }
  const reference = node('reference', { $ref: text, ...keywords(VOCABULARY.reference), ...NOTES }, format)
  const paths = pathItems(format, {
    ...EXTENSIONS,
    '^\\.*extra$': described({ type: ['object', 'array'], items: to('listed') }, 'Keys of "paths" that are malformed, verbatim.'),
  })
  return {
    mixed: isShort
      ? { ...mixed, type: ['object', 'string'] }
      : { ...mixed, type: undefined, allOf: [{ type: 'object', errorMessage: `Write {path: traits.Name}. ${NEEDS_SHORT}` }] },
    trait: node('trait', trait, format),
    listed: { ...node('operation', { type: method, ...operation, ...TARGET }, format), required: ['type'] },
    ...(isShort && {
      operation: { ...node('operation', operation, format), type: undefined },
      shared: {
        ...node('operation', { ...common, ...TARGET, ...carried(keywords(VOCABULARY.pathItem)) }, format),
        type: undefined,
      },
    }),
    ops: isShort ? { ...paths, defaultSnippets: ROUTES } : paths,
    pathItems: pathItems(format, {}),
    callback: { anyOf: [paths, { ...reference, required: ['$ref'] }] },
  }
}
