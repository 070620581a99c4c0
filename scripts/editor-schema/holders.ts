// Params, headers, bodies and responses.
import { HOLDER_KEYS, type HolderKind } from '../../formats/trust/notation.ts'
import { LONG_PARAM_KEYS } from '../../formats/trust/short/names.ts'
import { LOCATIONS } from '../../lib/ast/api.ts'
import { VOCABULARY } from '../../lib/ast/keywords.ts'
import { reasonPhrase } from '../../lib/ast/status.ts'
import { anything, described, describedKeys, EXTENSIONS, flag, FORM, keywords, listOf, mapOf, mapping } from './build.ts'
import { NEEDS_SHORT, node, offering, TARGET, text, type Format, type Keys, type Schema } from './build.ts'
import { typed, type Alternative } from './types.ts'

const USUAL_CODES = [200, 201, 202, 204, 301, 302, 303, 304, 400, 401, 403, 404, 405, 409, 410, 412, 413, 415, 422, 429, 500, 503]
const USUAL_STATUSES = [...USUAL_CODES, '2XX', '4XX', '5XX', 'default']
const meaningOf = (status: number | string): string =>
  status === 'default' ? 'Any status that is not listed.' : `${reasonPhrase(String(status))}.`

const STATUS: Schema = {
  type: ['string', 'integer'],
  minimum: 100,
  maximum: 599,
  pattern: '^([1-5](\\d\\d|XX)|default)$',
  errorMessage: 'Use a code such as 404, a range such as 4XX, or "default".',
  ...offering({ enum: USUAL_STATUSES, enumDescriptions: USUAL_STATUSES.map(meaningOf) }),
}

function encodings(format: Format): Keys {
  const encoding = format.to('encoding')
  return { encoding: mapOf(encoding), prefixEncoding: listOf(encoding), itemEncoding: encoding }
}

/** The keys that hold the headers of a response. */
export function headerKeys(format: Format): Keys {
  const headers = mapOf(format.to('header'))
  return { ...(format.isShort && { headers }), meta: headers }
}

function holderKeys(kind: HolderKind, format: Format): Keys {
  const all: Keys = {
    ...keywords({ ...VOCABULARY.param, ...VOCABULARY.response }),
    name: { type: ['string', 'null'] },
    loc: { enum: [...LOCATIONS, null] },
    default: anything,
    required: flag,
    opt: flag,
    form: FORM,
    content: mapOf(format.to('media')),
    schema: { type: 'object', allOf: [format.to('type')] },
    itemSchema: format.to('type'),
    carrier: { enum: ['stream', 'batch'] },
    ...encodings(format),
    status: STATUS,
    ...TARGET,
    extra: mapping,
  }
  const own = Object.fromEntries([...HOLDER_KEYS[kind]].map((key) => [key, all[key]]))
  // As a reference, any holder may have a summary.
  return { summary: text, ...own, ...(kind === 'response' && headerKeys(format)) }
}

const without = (keys: Keys, ...left: string[]): Keys =>
  Object.fromEntries(Object.entries(keys).filter(([key]) => !left.includes(key)))

const PARAM_KEY =
  'A param: in the path if the path has this name, else in the query, unless the key starts with "header " or "cookie ". It is required unless the key ends in "?".'

/** The short form has params by key, and lists whose items are a reference, one param under its key, or a long one. */
function shortParams(format: Format): Keys {
  const byKey = described(format.to('keyedParam'), PARAM_KEY)
  const isLong = { anyOf: LONG_PARAM_KEYS.map((key) => ({ required: [key] })) }
  // These are offered while the first key of an item is typed, and looks like that of a param.
  const firstKeys = describedKeys('param', Object.fromEntries(LONG_PARAM_KEYS.map((key) => [key, text])), format)
  return {
    params: { type: ['object', 'array'], additionalProperties: byKey, items: format.to('param') },
    param: {
      if: { anyOf: [{ minProperties: 2 }, { maxProperties: 0 }, isLong], type: 'object' },
      // oxlint-disable-next-line unicorn/no-thenable -- JSON Schema's keyword, and never a function
      then: format.to('longParam'),
      else: { type: ['object', 'string'], properties: firstKeys, additionalProperties: byKey },
    },
    longParam: typed('param', holderKeys('parameter', format), format),
    keyedParam: typed('keyedParam', without(holderKeys('parameter', format), 'name', 'loc'), format, 'null'),
  }
}

function longParams(format: Format): Keys {
  return {
    params: { ...listOf(format.to('param')), errorMessage: `Expected a list of params, each with a "name". ${NEEDS_SHORT}` },
    param: typed('param', holderKeys('parameter', format), format),
  }
}

export function holderDefinitions(format: Format): Keys {
  const holder = (kind: HolderKind, alternative?: Alternative): Schema =>
    typed(kind, holderKeys(kind, format), format, alternative)
  const response = format.to('response')
  const encoding = { ...keywords(VOCABULARY.encoding), headers: mapOf(format.to('header')), ...encodings(format), extra: mapping }
  return {
    ...(format.isShort ? shortParams(format) : longParams(format)),
    header: holder('header'),
    body: holder('body'),
    res: holder('response', 'null'),
    response: typed('response', without(holderKeys('response', format), 'status'), format, 'null'),
    // Any key passes, since an imported description may have one that is no status.
    responses: {
      ...mapOf(response),
      properties: Object.fromEntries(USUAL_STATUSES.map((status) => [status, described(response, meaningOf(status))])),
      patternProperties: EXTENSIONS,
    },
    media: holder('media'),
    encoding: node('encoding', encoding, format),
  }
}
