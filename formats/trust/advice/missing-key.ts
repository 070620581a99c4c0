import { quote } from '../../../lib/diagnostics/catalogue.ts'
import { isString } from '../../../lib/json/json.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { show } from './show.ts'
import { keysAt, type Advice, type Spot } from './spot.ts'
import { KEYS } from './words.ts'

const OPEN_API_KEYS = new Map(
  Object.entries({ vals: ['enum'], of: ['oneOf', 'anyOf'], val: ['additionalProperties', 'const', 'item', 'items'] }),
)

/** A key is missing because OpenAPI's word for it stands there, or a slip for it. */
export function adviseMissingKey(spot: Spot): Advice | undefined {
  if (spot.code !== 'missing-key') return undefined
  const wanted = /"(\w+)"/.exec(spot.mistake.diagnostic.message)![1]!
  const strays = spot.neighbours.flatMap(({ mistake, key }) => (mistake.known && isString(key) ? [key] : []))
  const found =
    OPEN_API_KEYS.get(wanted)?.find((key) => keysAt(spot).has(key)) ??
    strays.find((key) => KEYS.get(key)?.includes(wanted)) ??
    nearest(wanted, strays)
  return found === undefined ? undefined : { remedy: `Write ${show(wanted)} in place of ${quote(found)}.`, covers: [found] }
}
