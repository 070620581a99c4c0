// Advice for a reference that names nothing.
import { isString } from '../../../lib/json/json.ts'
import { inPlaceOf, showPair } from './show.ts'
import { referenceKeys, type Advice, type Spot } from './spot.ts'
import { keysOfType } from './type-keys.ts'

export function adviseName(spot: Spot): Advice | undefined {
  const { code, isShort, key, value, api } = spot
  if (!isString(value)) return undefined
  const name = value.replace(/^defs\./, '')
  if (code === 'dangling-reference' && key === '$ref')
    return api.defs?.has(name) ? { remedy: inPlaceOf(key, referenceKeys('defs', name, isShort)) } : undefined
  if (key === 'path' && (code === 'dangling-path' || code === 'unknown-word')) return forPath(name, spot)
  return code === 'dangling-path' && isShort ? asText(value, spot) : undefined
}

/** A `path` is a name and no more, so `defs.Tree[]` and `defs.string` name nothing. */
function forPath(name: string, spot: Spot): Advice | undefined {
  const isType = spot.mistake.wanted === 'defs' || spot.mistake.diagnostic.message.endsWith('"defs".')
  const keys = isType && !spot.api.responses?.has(name) ? keysOfType(name, spot) : undefined
  const isSlip = keys?.size === 1 && keys.has('path')
  return keys && !isSlip ? { remedy: inPlaceOf('path', keys) } : undefined
}

/** In the short form, a name is written with no section before it. */
function asText(text: string, { mistake, key }: Spot): Advice {
  if (mistake.wanted === 'params' && typeof key === 'number' && !mistake.diagnostic.remedy.endsWith('?'))
    return { remedy: `A name alone is that of a shared param. For a new one, write ${showPair(text, 'str')}.` }
  const file = text.slice(0, text.indexOf('#') + 1)
  const section = text.startsWith(`${mistake.wanted}.`, file.length) ? '' : `${mistake.wanted}.`
  return { remedy: mistake.diagnostic.remedy.replace('the path', 'the name').replace(`"${section}`, () => `"${file}`) }
}
