// Advice for a key that a node does not have.
import { LOCATIONS, type Location } from '../../../lib/ast/api.ts'
import { isStatus } from '../../../lib/ast/status.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { quote } from '../../../lib/diagnostics/catalogue.ts'
import { fields, isList, isMap, isString, valueAt, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { readParamKey } from '../short/names.ts'
import { adviseLooseVars } from './loose-vars.ts'
import { didYouMean, inline, inPlaceOf, show, showKeys, showPair } from './show.ts'
import { asNode, keysAt, marked, referenceKeys, takesMark, without, type Advice, type Spot } from './spot.ts'
import { keysOfType, mended } from './type-keys.ts'
import { paramsFrom, securityFrom } from './values.ts'
import { KEYS } from './words.ts'

/** An unknown key, with the keys that its node does have. */
interface Stray extends Spot {
  readonly key: string
  readonly value: Json
  readonly known: readonly string[]
}

export function adviseKey(spot: Spot): Advice | undefined {
  const { mistake, key, value, code } = spot
  if (!isString(key) || value === undefined) return undefined
  const stray: Stray = { ...spot, key, value, known: mistake.known ?? [] }
  if (code === 'said-by-key') return location(stray)
  if (code === 'bad-value' && key === 'required' && typeof value === 'boolean') return presence(stray)
  if (!mistake.known) return undefined
  const isOperation = stray.known.includes('res')
  const special = spot.path.length === 0 ? inRoot(stray) : isOperation ? inOperation(stray) : inPayload(stray)
  return special ?? presence(stray) ?? location(stray) ?? inType(stray) ?? adviseLooseVars(stray) ?? synonym(stray)
}

/** In format 1 an unknown key is only a warning, which says what leaving it out comes to. */
function losing({ isShort, mistake }: Stray, outcome: string): Pick<Advice, 'message'> {
  return isShort || !mistake.known ? {} : { message: mistake.diagnostic.message.replace(/\.$/, `, so ${outcome}.`) }
}

function synonymOf({ key, known, isShort }: Stray): string | undefined {
  const meant = KEYS.get(key)?.find((word) => known.includes(word))
  return isShort && meant === 'path' ? 'type' : meant
}

function synonym(stray: Stray): Advice | undefined {
  const meant = synonymOf(stray)
  if (meant === undefined) return undefined
  const lost = meant === 'req' ? losing(stray, 'the operation has no request body') : {}
  return { ...lost, remedy: didYouMean(meant) }
}

function presence(stray: Stray): Advice | undefined {
  const { key, value, path, isShort, known } = stray
  if (!['optional', 'opt', 'required'].includes(key) || typeof value !== 'boolean') return undefined
  const isOptional = value !== (key === 'required')
  if (path.at(-2) === 'properties')
    return { remedy: `Write "vars" in place of "properties", or list the required names under "required".` }
  if (path.at(-2) !== 'vars' && !known.includes('opt'))
    return { remedy: `Remove ${quote(key)}. Only a var, a param, a header or a body can be optional.` }
  const usual = isShort ? 'its key ends in "?"' : 'it has "opt: true"'
  const isRequiredUnsaid = isShort || path.at(-2) === 'vars' || path.at(-2) === 'params'
  if (!isOptional)
    return {
      remedy: isRequiredUnsaid
        ? `Remove ${quote(key)}. It is required unless ${usual}.`
        : inPlaceOf(key, fields({ required: true })),
    }
  const lost = path.at(-2) === 'vars' ? losing(stray, `${quote(String(path.at(-1)))} is required`) : {}
  if (!isShort || !takesMark(path))
    return { ...lost, remedy: inPlaceOf(key, isShort ? fields({ required: false }) : fields({ opt: true })) }
  return { remedy: `Write ${showPair(marked(path.at(-1)), asNode(without(keysAt(stray), key), true))}.` }
}

function location(stray: Stray): Advice | undefined {
  const { key, value, path, isShort } = stray
  if (
    !['in', 'loc', 'location'].includes(key) ||
    !isString(value) ||
    (stray.code !== 'said-by-key' && !stray.known.includes('loc'))
  )
    return undefined
  if (!LOCATIONS.includes(value as Location))
    return /^(body|formData)$/.test(value) ? { remedy: 'A body is no param. Write it as the "req" of the operation.' } : undefined
  if (!isShort || (keysAt(stray).has('name') && !takesMark(path)))
    return { ...losing(stray, 'the param is in the query'), remedy: inPlaceOf(key, fields({ loc: value })) }
  const { name, optional } = readParamKey(String(path.at(-1)), [])
  const isImplied = value === 'query' || (value === 'path' && path.some((step) => String(step).includes(`{${name}}`)))
  const own = (isImplied ? '' : `${value} `) + (optional ? marked(name) : name)
  return {
    message: `The key of a param says where it is, so ${quote(key)} cannot stand under it.`,
    remedy: `Write ${showPair(own, asNode(without(keysAt(stray), key), true))}.`,
  }
}

/** The node may have the key `under` already. */
function moving(stray: Stray, under: string, value: Json): string {
  if (!keysAt(stray).has(under)) return inPlaceOf(stray.key, fields({ [under]: value }))
  return `Remove ${quote(stray.key)}, and add to ${quote(under)}: ${isMap(value) ? showKeys(value) : show(inline(value).slice(1, -1))}.`
}

function inRoot(stray: Stray): Advice | undefined {
  const { key, value, isShort } = stray
  if (key.toLowerCase() === 'trust')
    return { remedy: 'Write "trust: 2", with no quotes, for the short form. A file in format 1 has no "trust".' }
  if (key === 'securitySchemes') return { remedy: moving(stray, 'components', fields({ [key]: value })) }
  if (['title', 'version', 'description'].includes(key))
    return { remedy: `Move it under "info", as in "info: {title: Orchard, version: 1.0.0}".` }
  if (['baseUrl', 'server', 'url'].includes(key) && isString(value))
    return { remedy: inPlaceOf(key, fields({ servers: [fields({ url: value })] })) }
  if (key === 'paths')
    return { remedy: `Write "ops", with each operation as ${isShort ? '"GET /trees: {res: Tree}"' : '"/trees: [{type: GET}]"'}.` }
  return /^([A-Z]+ )?\//.test(key) ? { remedy: 'Move it under "ops".' } : undefined
}

const PARAM_GROUPS = new Map(
  Object.entries({
    query: 'query',
    queryParams: 'query',
    path: 'path',
    pathParams: 'path',
    header: 'header',
    headers: 'header',
    cookie: 'cookie',
    cookies: 'cookie',
  }),
)

function inOperation(stray: Stray): Advice | undefined {
  const { key, value, isShort } = stray
  const group = PARAM_GROUPS.get(key)
  if (group !== undefined && isMap(value)) return { remedy: moving(stray, 'params', paramsFrom(value, group, stray)) }
  if (isStatus(key)) return gathered(stray, 'responses', isStatus)
  if (key === 'status') return { remedy: `Move it into "res": ${showPair('res', fields({ status: value }))}.` }
  if (key === 'auth') return { remedy: inPlaceOf(key, fields({ security: securityFrom(value) })) }
  if (key === 'tag' && isString(value)) return { remedy: inPlaceOf(key, fields({ tags: [value] })) }
  if (key === 'req?' && !isShort)
    return { remedy: 'Write "req". In format 1, a body is optional unless it has "required: true".' }
  return undefined
}

/** The keys like this one belong under another. */
function gathered(stray: Stray, under: string, isLike: (key: string) => boolean): Advice {
  const like = new Map([...keysAt(stray)].filter(([key]) => isLike(key)))
  const { api, isShort } = stray
  const isShared = (value: Json): value is string =>
    under === 'responses' && isString(value) && (api.responses?.has(value) ?? false)
  const meant = mapValues(like, (value) =>
    isShared(value) ? asNode(referenceKeys(under, value, isShort), isShort) : mended(value, stray),
  )
  return { remedy: moving(stray, under, meant), covers: [...like.keys()] }
}

function inPayload(stray: Stray): Advice | undefined {
  const { key, value, path, known } = stray
  const keys = [...keysAt(stray).keys()]
  if (path.length === 1 && path[0] === 'components') return atTop(stray)
  if (isStatus(key) && path.at(-1) === 'res' && known.includes('status'))
    return {
      remedy:
        keys.every(isStatus) && valueAt(stray.root, [...path.slice(0, -1), 'responses']) === undefined
          ? 'Write "responses" in place of "res".'
          : 'Move it under "responses", beside "res".',
      covers: keys.filter(isStatus),
    }
  if (!known.includes('form')) return undefined
  if (key.includes('/')) return gathered(stray, 'content', (one) => one.includes('/'))
  const group = stray.isShort && path.at(-2) === 'params' ? PARAM_GROUPS.get(String(path.at(-1))) : undefined
  if (group !== undefined && !keysAt(stray).has('type'))
    return { remedy: inPlaceOf(String(path.at(-1)), paramsFrom(keysAt(stray), group, stray) as JsonMap), covers: keys }
  const type = key === 'body' && !known.includes('loc') ? keysOfType(value, stray) : undefined
  return type && { remedy: inPlaceOf(key, type) }
}

function atTop({ key }: Stray): Advice | undefined {
  const section = ['responses', 'headers'].includes(key) ? key : KEYS.get(key)?.[0]
  return section === undefined ? undefined : { remedy: `Move what it holds to ${quote(section)}, at the top of the file.` }
}

const BOUNDS = new Map([
  ['str', 'Length'],
  ['seq', 'Items'],
  ['map', 'Properties'],
])

function inType(stray: Stray): Advice | undefined {
  const { key, value, known, isShort } = stray
  const type = keysAt(stray).get('type')
  if (!known.includes('null')) return undefined
  if (key === 'min' || key === 'max')
    return { remedy: didYouMean(key + (BOUNDS.get(isString(type) ? type.slice(0, 3) : '') ?? 'imum')) }
  if (key === 'extends')
    return { remedy: inPlaceOf(key, fields({ mix: (isList(value) ? value : [value]).map((one) => mended(one, stray)) })) }
  if (key === 'vars' && known.includes('args')) {
    const own = isShort && isString(type) ? 'type' : 'path'
    const parent = own === 'type' ? type! : new Map([...keysAt(stray)].filter(([one]) => ['src', 'path', 'args'].includes(one)))
    return { remedy: `To add vars to a def, write ${showKeys(fields({ mix: [parent] }))} in place of ${quote(own)}.` }
  }
  const meant = key === 'ref' ? keysOfType(value, stray) : undefined
  return meant && { remedy: inPlaceOf(key, meant) }
}
