// Advice for a value of the wrong shape, other than a type.
import {
  fields,
  isList,
  isMap,
  isNumeric,
  isString,
  isStringList,
  textOf,
  type Json,
  type JsonMap,
} from '../../../lib/json/json.ts'
import { readKey, readParamKey, variablesOf } from '../short/names.ts'
import { didYouMean, inPlaceOf, show, showPair } from './show.ts'
import { asNode, NO_KEYS, referenceKeys, type Advice, type Spot } from './spot.ts'
import { keysOfType, mended } from './type-keys.ts'

export function adviseValue(spot: Spot): Advice | undefined {
  const { code, key, value, mistake, isShort } = spot
  if (code !== 'bad-value' || value === undefined) return undefined
  const { wanted } = mistake
  if ((wanted === 'traits' || wanted === 'params') && isString(value) && !isShort)
    return { remedy: didYouMean(namedIn(wanted, value, spot)) }
  const type = key === 'schema' || key === 'content' ? keysOfType(value, spot) : undefined
  if (type) return { remedy: inPlaceOf(String(key), type) }
  if (key === 'ops' && spot.path.length === 0)
    return { remedy: `Write each operation under its path, as in ${isShort ? '"GET /trees: {}"' : '"/trees: [{type: GET}]"'}.` }
  if (key === '$ref' && value === null) return { remedy: 'Put the value in quotes: without them, "#" starts a comment.' }
  if (key === 'form' && isMap(value))
    return { remedy: '"form" is a media type. Write "form: multipart/form-data", and the fields under "vars".' }
  if (key === 'type' && isMap(value))
    return { remedy: 'Write these keys in place of "type". A property named "type" stands under "vars".' }
  const meant =
    wanted === 'list' || wanted === 'names' ? asList(value, spot) : wanted === 'mapping' ? asMapping(value, spot) : undefined
  if (meant !== undefined) return { remedy: `Write ${showPair(String(key), meant)}.` }
  const flag = wanted === 'flag' ? /^(?:(true|yes|on)|false|no|off)$/i.exec(textOf(value)) : null
  if (flag) return { remedy: didYouMean(flag[1] !== undefined) }
  return wanted === 'number' && isString(value) && /^-?\d+(\.\d+)?$/.test(value)
    ? { remedy: `Write ${show(value)} with no quotes.` }
    : undefined
}

function namedIn(section: 'traits' | 'params', text: string, { api }: Spot): Json {
  const name = text.replace(`${section}.`, '')
  return section === 'traits' || api.params?.has(name) ? referenceKeys(section, name, false) : fields({ name, type: 'str' })
}

function asList(value: Json, spot: Spot): Json | undefined {
  const { key, isShort, path } = spot
  if (key === 'security') return securityFrom(value)
  if (key === 'params' && isMap(value)) return paramsFrom(value, undefined, spot)
  if (value === null || isList(value))
    return isList(value) && value.every((item) => isString(item) || isNumeric(item)) ? value.map(String) : undefined
  if (!isString(value)) return key === 'examples' && isMap(value) ? [...value.values()] : [value]
  if (key === 'servers') return [fields({ url: value })]
  const words = value.includes('<') ? [value] : value.split(/\s*[,|]\s*/)
  if (key === 'tags' && path.length === 0) return words.map((name) => fields({ name }))
  if (isShort || !['mix', 'of', 'params'].includes(String(key))) return words
  return words.map((word) =>
    key === 'params' ? namedIn(key, word, spot) : spot.api.traits?.has(word) ? namedIn('traits', word, spot) : mended(word, spot),
  )
}

const BY_NAME = ['vars', 'properties', 'defs', 'headers', 'meta', 'responses']

function asMapping(value: Json, spot: Spot): Json | undefined {
  if (spot.key === 'discriminator' && isString(value)) return fields({ propertyName: value })
  if (spot.key === 'map' && isStringList(value)) return new Map(value.map((name) => [name, mended(name, spot)]))
  if (!isList(value) || !BY_NAME.includes(String(spot.key))) return undefined
  const entries = value.flatMap((item): [string, Json][] => {
    if (!isMap(item)) return [[textOf(item), spot.key === 'responses' ? NO_KEYS : mended('str', spot)]]
    const own = spot.key === 'responses' ? 'status' : 'name'
    if (!item.has(own)) return [...item]
    return [[textOf(item.get(own)), asNode(new Map([...item].filter(([key]) => key !== own)), spot.isShort)]]
  })
  return new Map(entries)
}

export function securityFrom(value: Json): Json {
  if (value === null || value === false || value === 'none') return []
  return (isList(value) ? value : [value]).map((one) => (isMap(one) ? one : new Map([[textOf(one), []]])))
}

/** Params by name, as the `params` of the file's format. They are all in `location`, if one is given. */
export function paramsFrom(named: JsonMap, location: string | undefined, spot: Spot): Json {
  if (spot.isShort) {
    const prefix = location === 'header' || location === 'cookie' ? `${location} ` : ''
    return new Map([...named].map(([key, value]) => [prefix + key, mended(value, spot)]))
  }
  const variables = spot.path.flatMap((step) => variablesOf(String(step)))
  return [...named].map(([key, value]) => {
    const stated = location === undefined ? readParamKey(key, variables) : { ...readKey(key), location }
    const own = fields({ name: stated.name, loc: stated.location === 'query' ? undefined : stated.location })
    return new Map([
      ...own,
      ...(keysOfType(value, spot) ?? fields({ type: 'str' })),
      ...fields({ opt: stated.optional || undefined }),
    ])
  })
}
