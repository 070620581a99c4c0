// Advice for a generic that is given the wrong arguments.
import { quote } from '../../../lib/diagnostics/catalogue.ts'
import { fields, isList } from '../../../lib/json/json.ts'
import { count } from '../../../lib/naming/words.ts'
import { inline, show, showPair } from './show.ts'
import { keysAt, type Advice, type Spot } from './spot.ts'
import { mended } from './type-keys.ts'

export function adviseArgs(spot: Spot): Advice | undefined {
  const listed = keysAt(spot).get('args')
  const { generic } = spot.mistake
  if (!generic) return undefined
  const { name, params, given } = generic
  if (!spot.isShort) {
    const args = new Map(
      params.map((param, index) => [param, mended((isList(listed) && listed[index]) || fields({ type: 'str' }), spot)]),
    )
    if (isList(listed)) return { remedy: `Write ${showPair('args', args)}.`, covers: ['args'] }
    return given === 0 ? { remedy: `Add ${showPair('args', args)}, with the types that you mean.` } : undefined
  }
  // In the short form, arguments stand by position, so what is wrong is their number.
  const takes = params.length > 0 ? count(params.length, 'type argument') : 'no type arguments'
  const remedy =
    params.length > 0
      ? `Write ${show(inline(`${name}<${params.join(', ')}>`))}, with a type in place of ${params.map(quote).join(' and ')}.`
      : `Write ${show(name)} alone, or give it a parameter in its key: ${show(`${name}<T>`)}.`
  const isByName = listed !== undefined || spot.path.at(-1) === 'args'
  return isByName ? { remedy } : { message: `${quote(name)} takes ${takes}, and has ${given || 'none'} here.`, remedy }
}
