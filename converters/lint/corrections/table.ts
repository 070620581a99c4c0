// What we change about the rules of `spectral:oas`, which were written for 3.0. docs/lint.md has the same in words.
import type { Kind } from '../../../formats/openapi/walk.ts'
import { toPlain } from '../../../formats/text/plain.ts'
import { listAt, mapAt, type Path } from '../../../lib/json/json.ts'
import type { Check, Outline, Result, Spot } from './outline.ts'
import { checkNewMethods, isSoundPathParam, paramsAt } from './path-params.ts'
import { isSoundRequirement, unlistedScopes } from './security.ts'
import { isAllowedStructure } from './structure.ts'
import { isUsed } from './unused.ts'

export interface Correction {
  /** Whether a finding of the rule is false. */
  readonly isFalse?: (path: Path, outline: Outline, message: string) => boolean
  /** The same fault where the rule does not look. `spots` are the objects at places that only 3.1 or 3.2 has. */
  readonly more?: (outline: Outline, check: Check, spots: readonly Spot[]) => Result[]
}

type IsFalse = NonNullable<Correction['isFalse']>
type More = NonNullable<Correction['more']>

/** The rule took an example, a default or an extension for OpenAPI. */
const isFree: IsFalse = (path, outline) => outline.isFree(path)

/** The same for a rule on `enum`, whose findings are inside a value even when they are true. */
const isFreeEnum: IsFalse = (path, outline) =>
  outline.isFree(
    path.slice(
      0,
      path.findLastIndex((key) => key === 'enum' || key === 'const'),
    ),
  )

/** The rule took a name, or a key inside a value, for a keyword of this kind of object. */
function isNoKeyOf(kind: Kind): IsFalse {
  return (path, outline) => outline.isFree(path) || (outline.kindAt(path.slice(0, -1)) ?? kind) !== kind
}

function each(kind: Kind, run: (spot: Spot, check: Check, outline: Outline) => Result[]): More {
  return (outline, check, spots) =>
    spots.flatMap((spot) => (spot.kind === kind && !spot.node.has('$ref') ? run(spot, check, outline) : []))
}

/** Runs the rule on each object of a kind, of which it needs only these keys. */
function on(kind: Kind, ...keys: string[]): More {
  return each(kind, ({ node, path }, check) => check(toPlain(new Map([...node].filter(([key]) => keys.includes(key)))), path))
}

/** Spectral leaves the operations of a callback alone in every version. */
function outsideCallbacks(more: More): More {
  const isOutside = ({ path }: Spot): boolean => !path.includes('callbacks')
  return (outline, check, spots) => more(outline, check, spots.filter(isOutside))
}

function operations(run: Parameters<typeof each>[1]): Correction {
  return { isFalse: isFree, more: outsideCallbacks(each('operation', run)) }
}

function operationKey(key: string): Correction {
  return { isFalse: isFree, more: outsideCallbacks(on('operation', key)) }
}

/** For a rule that forbids a key in some operations. */
function forbidden(key: string, isAmong: (path: Path) => boolean): Correction {
  return {
    isFalse: isNoKeyOf('operation'),
    more: each('operation', ({ node, path }, check) => (node.has(key) && isAmong(path) ? check(true, [...path, key]) : [])),
  }
}

const isWebhook = (path: Path): boolean => path[0] === 'webhooks' && !path.includes('callbacks', 2)

const MARKDOWN: Correction = { isFalse: (path, outline) => outline.isInValue(path) }

export const CORRECTIONS: Readonly<Record<string, Correction>> = {
  // Only 3.0 demands `items` of a schema. Swagger 2.0 demands it of params and headers.
  'array-items': {
    isFalse: (path, outline) =>
      outline.isModern || outline.isFree(path) || (outline.version === '2.0' && outline.kindAt(path) === 'schema'),
  },
  'duplicated-entry-in-enum': { isFalse: isFreeEnum },
  // A `const` is an enum of one value.
  'typed-enum': {
    isFalse: isFreeEnum,
    more: each('schema', ({ node, path }, check) =>
      check({ type: toPlain(node.get('type') ?? null), enum: [toPlain(node.get('const')!)] }, path).map((one) => ({
        ...one,
        path: [...path, 'const'],
      })),
    ),
  },
  'license-url': { isFalse: (_, outline) => outline.isModern && outline.at(['info', 'license', 'identifier']) !== undefined },
  'no-eval-in-markdown': MARKDOWN,
  'no-script-tags-in-markdown': MARKDOWN,
  // The `$ref` of a path item is a field like its others.
  'no-$ref-siblings': { isFalse: (path, outline) => outline.kindAt(path.slice(0, -1)) === 'pathItem' },

  'operation-description': operationKey('description'),
  'operation-operationId': operationKey('operationId'),
  'operation-operationId-valid-in-url': operationKey('operationId'),
  'operation-singular-tag': operationKey('tags'),
  'operation-tags': operationKey('tags'),
  'operation-operationId-unique': { isFalse: isFree },
  'operation-parameters': operations(({ path }, check, outline) =>
    check(
      paramsAt(path, outline).map((param) => toPlain(param ?? null)),
      [...path, 'parameters'],
    ),
  ),
  'operation-tag-defined': operations(({ node, path }, check, { document }) => {
    const alone = { tags: toPlain(listAt(document, 'tags')), paths: { '/': { get: { tags: toPlain(listAt(node, 'tags')) } } } }
    return check(alone, []).map((result) => ({ ...result, path: [...path, ...result.path.slice(-2)] }))
  }),
  // A WebSocket begins with 101. `success-response-missing` covers the new places.
  'operation-success-response': {
    isFalse: (path, outline) => outline.isFree(path) || outline.at([...path, '101']) !== undefined,
  },

  'path-declarations-must-exist': { isFalse: isFree },
  'path-keys-no-trailing-slash': { isFalse: isFree },
  'path-not-include-query': { isFalse: isFree },
  'path-params': {
    isFalse: (path, outline, message) => outline.isFree(path) || isSoundPathParam(path, outline, message),
    more: checkNewMethods,
  },

  'oas2-anyOf': { isFalse: isNoKeyOf('schema') },
  'oas2-oneOf': { isFalse: isNoKeyOf('schema') },
  'oas2-operation-formData-consume-check': { isFalse: isFree },
  'oas2-operation-security-defined': { isFalse: isFree },
  'oas2-parameter-description': { isFalse: isFree },
  'oas2-unused-definition': { isFalse: isUsed },

  'oas3-schema': { isFalse: isAllowedStructure },
  // With no paths, there is nothing to call on a server.
  'oas3-api-servers': { isFalse: (_, { isModern, document }) => isModern && !document.has('paths') && !document.has('servers') },
  'oas3-callbacks-in-callbacks': forbidden('callbacks', (path) => path.includes('callbacks')),
  'oas3-examples-value-or-externalValue': {
    isFalse(path, outline) {
      const has = (key: string): boolean => outline.at([...path, key]) !== undefined
      const hasNewValue = outline.version === '3.2' && (has('dataValue') || has('serializedValue')) && !has('value')
      return outline.kindAt(path) !== 'example' || has('$ref') || hasNewValue
    },
    more: on('example', 'value', 'externalValue'),
  },
  'oas3-operation-security-defined': {
    isFalse: (path, outline) => outline.isFree(path) || isSoundRequirement(path, outline),
    more: (outline, check, spots) => [
      ...operations(({ node, path }) =>
        listAt(node, 'security').flatMap((one, index) => check(toPlain(one), [...path, 'security', index])),
      ).more!(outline, check, spots),
      ...unlistedScopes(outline),
    ],
  },
  'oas3-parameter-description': { isFalse: isFree, more: outsideCallbacks(on('parameter', 'description')) },
  // The URL of a server may be relative.
  'oas3-server-variables': {
    isFalse: (path, outline, message) => outline.isFree(path) || listsOnlyRelativeUrls(message),
    more: on('server', 'url', 'variables'),
  },
  'oas3-unused-component': {
    isFalse: isUsed,
    more: ({ document }) =>
      ['pathItems', 'mediaTypes'].flatMap((section) =>
        [...(mapAt(document, 'components', section)?.keys() ?? [])].map((name) => ({
          message: 'Potentially unused component has been detected.',
          path: ['components', section, name],
        })),
      ),
  },
  'oas3_1-callbacks-in-webhook': forbidden('callbacks', isWebhook),
  'oas3_1-servers-in-webhook': forbidden('servers', isWebhook),
  'oas3_2-no-deprecated-xml-attribute': { isFalse: isFree },
}

function listsOnlyRelativeUrls(message: string): boolean {
  const urls = /resulted in invalid URLs: (.*?)(?: and more)?$/.exec(message)?.[1]?.split(', ')
  return urls?.every((url) => !/^[^/?#]*:|\s/.test(url) && URL.canParse(url, 'https://example.com/')) ?? false
}
