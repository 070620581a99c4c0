// Advice for an object whose vars stand directly in it, as in TypeScript.
import { fields, isMap, isString, type Json } from '../../../lib/json/json.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { showKeys } from './show.ts'
import { keysAt, type Advice, type Spot } from './spot.ts'
import { MOST_KEYS } from './torn-text.ts'
import { keysOfType, mended } from './type-keys.ts'
import { KEYS } from './words.ts'

const OBJECT_KEYS = ['type', 'mix', 'ext', 'vars', 'adt']
/** With one of these, a node is read as another kind of type. */
const KIND_KEYS = ['type', 'path', 'src', 'item', 'of', 'vals']

/** `spot` is an unknown key. */
export function adviseLooseVars(spot: Spot): Advice | undefined {
  const keys = keysAt(spot)
  const isObject = keys.get('type') === 'obj' || !KIND_KEYS.some((one) => keys.has(one))
  if (!spot.mistake.known?.includes('null') || !isObject || !keysOfType(spot.value, spot)) return undefined
  const vars = [...keys].filter(([name, value]) => !OBJECT_KEYS.includes(name) && keysOfType(value, spot))
  if (vars.length === 1 && nearest(String(spot.key), [...KIND_KEYS, 'vars', 'schema']) !== undefined) return undefined
  return underVars(vars, spot)
}

/** `{path: str, size: int}` has a var whose name is a key of the notation. */
export function adviseVarsNamedLikeKeys(spot: Spot): Advice | undefined {
  const keys = keysAt(spot)
  if (keys.size > MOST_KEYS || !KIND_KEYS.some((one) => keys.has(one))) return undefined
  const isVar = ({ key, mistake: { known } }: Spot): boolean =>
    isString(key) &&
    known !== undefined &&
    known.includes('null') &&
    !KEYS.get(key)?.some((word) => known.includes(word)) &&
    !nearest(key, known)
  const isType = (value: Json): boolean => isString(value) && value !== 'obj' && keysOfType(value, spot) !== undefined
  return spot.neighbours.some(isVar) && [...keys.values()].every(isType) ? underVars([...keys], spot) : undefined
}

function underVars(vars: readonly (readonly [string, Json])[], spot: Spot): Advice {
  const { isShort, neighbours } = spot
  const written = new Map(vars.map(([name, value]) => varFrom(name, mended(value, spot), isShort)))
  const meant = fields({ type: isShort || keysAt(spot).get('type') === 'obj' ? undefined : 'obj', vars: written })
  const others = neighbours.flatMap(({ mistake, value, key }) => (mistake.known && value !== null ? [key] : []))
  return {
    remedy: `The properties of an object stand under "vars". Write ${showKeys(meant)}.`,
    covers: [undefined, ...vars.map(([name]) => name), ...others],
  }
}

function varFrom(key: string, value: Json, isShort: boolean): [string, Json] {
  return !isShort && key.endsWith('?') && isMap(value) ? [key.slice(0, -1), new Map([...value, ['opt', true]])] : [key, value]
}
