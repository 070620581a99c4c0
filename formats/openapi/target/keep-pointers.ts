import { readRoot } from '../read/document.ts'
import { retargetDocument } from './document.ts'
import { retargetModel } from './model.ts'
import { nameForPlace } from '../references/components.ts'
import { withPlainReferences, type PlainOptions } from '../references/for-version.ts'
import { writeDocument } from '../write/document.ts'
import { dialectOf, type Api, type Dialect } from '../../../lib/ast/api.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { isRelative, resolveFile } from '../../../lib/model-set/file-path.ts'
import { childAt, fields, isList, isMap, valueAt, type Fields, type Json } from '../../../lib/json/json.ts'
import { Names } from '../../../lib/naming/names.ts'
import { fragmentTo, pathOfFragment, splitUri } from '../../../lib/json/pointer.ts'
import { changeTargets } from '../../../lib/ast/rewrite-targets.ts'

/** The pointers into one file, each with whether another file holds it. */
type Pointers = Map<string, boolean>

/** Makes the references of a set such that they lead to the same things in another version. */
export function keepPointers(
  models: ReadonlyMap<string, Api>,
  to: Dialect | undefined,
  options: PlainOptions = {},
): ReadonlyMap<string, Api> {
  return to === undefined ? models : nameReshaped(withPlainReferences(models, to, options), to)
}

/**
 * 3.0 and later versions give some schemas different shapes, such as a nullable one. A pointer into such a schema would lead
 * nowhere, or to something else, so its target becomes a def before the version changes.
 */
function nameReshaped(models: ReadonlyMap<string, Api>, to: Dialect): ReadonlyMap<string, Api> {
  const crosses = (api: Api): boolean => (dialectOf(api.version) === '3.0') !== (to === '3.0')
  if (![...models.values()].some(crosses)) return models
  const pointers = mapValues(models, (): Pointers => new Map())
  for (const [file, api] of models) {
    changePointers(api, file, (home, fragment) => {
      pointers.get(home)?.set(fragment, home !== file || pointers.get(home)!.get(fragment) === true)
      return undefined
    })
  }
  const named = mapValues(models, (api, file) => nameBreaking(api, crosses(api) ? pointers.get(file)! : new Map(), to))
  if ([...named.values()].every(({ places }) => places.size === 0)) return models
  return mapValues(named, ({ api }, file) => changePointers(api, file, (home, fragment) => named.get(home)?.places.get(fragment)))
}

function changePointers(api: Api, file: string, change: (home: string, fragment: string) => string | undefined): Api {
  return changeTargets(api, (target, section) => {
    const [written, fragment] = splitUri(target.uri ?? '')
    const isPointer = section === 'defs' && isRelative(written) && fragment.startsWith('#/')
    const changed = isPointer ? change(resolveFile(file, written), fragment) : undefined
    return changed === undefined ? target : { uri: written + changed }
  })
}

/** The model with a def for each pointer that would break, and the new place for each. */
function nameBreaking(api: Api, pointers: Pointers, to: Dialect): { api: Api; places: Map<string, string> } {
  const places = new Map<string, string>()
  if (pointers.size === 0) return { api, places }
  const before = writeDocument(api, { plain: true }).document
  const reshaped = writeDocument(retargetModel(api, to), { plain: true }).document
  // The pass over the document mends the pointers of its own file, and cannot see those of others.
  const hasForeign = [...pointers.values()].includes(true)
  const finished = hasForeign ? retargetDocument(reshaped, dialectOf(api.version) ?? '3.1', to).document : reshaped
  const names = new Names(api.defs?.keys())
  const schemas: Fields = new Map()
  for (const [fragment, isForeign] of pointers) {
    const path = pathOfFragment(fragment) ?? []
    const schema = valueAt(before, path)
    if (!isMap(schema) || keepsPlace(before, isForeign ? finished : reshaped, path)) continue
    const name = nameForPlace(path, names, fragment)
    schemas.set(name, schema)
    places.set(fragment, fragmentTo(['components', 'schemas', name]))
  }
  const { defs } = readRoot(fields({ openapi: api.version, components: fields({ schemas }) }), undefined, {})
  return { api: schemas.size > 0 ? { ...api, defs: new Map([...(api.defs ?? []), ...defs!]) } : api, places }
}

/** In a list that has gained or lost a member, an index may mean another one. */
function keepsPlace(before: Json | undefined, after: Json | undefined, [step, ...rest]: readonly string[]): boolean {
  if (after === undefined || step === undefined) return after !== undefined
  if (isList(before) && !(isList(after) && after.length === before.length)) return false
  return keepsPlace(childAt(before, step), childAt(after, step), rest)
}
