import { NO_KEYWORDS } from '../../../lib/ast/keywords.ts'
import type { RefType, Type } from '../../../lib/ast/type.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { isString, mapAt, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { isSchema } from '../json-types.ts'
import type { ReadContext } from './context.ts'

/** The generic that a hint names under `key`, with its arguments. */
export function readApplication(hint: JsonMap, key: string, cx: ReadContext): RefType | undefined {
  const [name, args] = [hint.get(key), mapAt(hint, 'args')]
  if (!isString(name) || !(args ? cx.hints!.generics.has(name) : cx.exists('defs', name))) return undefined
  if (args && ![...args.values()].every(isSchema)) return undefined
  const inside: ReadContext = { ...cx, within: cx.within ?? 'hint' }
  const read = (arg: Json): Type => cx.readSchema(arg as JsonMap, inside)
  return { kind: 'ref', target: { name }, args: args && mapValues(args, read), keywords: NO_KEYWORDS }
}

/** The application that the instance at a URI was made for. */
export function instanceAt(uri: string, cx: ReadContext): RefType | undefined {
  const hint = cx.hints?.instances.get(uri)
  if (!hint) return undefined
  const { applications } = cx.hints!
  if (!applications.has(uri)) {
    // Arguments that lead back to their own instance find nothing here.
    applications.set(uri, undefined)
    applications.set(uri, readApplication(hint, 'instance', { ...cx, within: undefined }))
  }
  return applications.get(uri)
}
