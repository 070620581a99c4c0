import type { Api } from '../../../lib/ast/api.ts'
import { changeTargets } from '../../../lib/ast/rewrite-targets.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { sourceOf } from '../../../lib/diagnostics/trace.ts'
import { equal } from '../../../lib/json/equal.ts'
import { childAt, fields, isList, isMap, valueAt, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { fragmentTo, pathOfFragment, splitUri } from '../../../lib/json/pointer.ts'
import { isRelative, resolveFile } from '../../../lib/model-set/file-path.ts'
import { Names } from '../../../lib/naming/names.ts'
import { readRoot } from '../read/document.ts'
import { writeDocument } from '../write/document.ts'
import { nameForPlace } from './components.ts'

/** The pointers into one file, each with whether another file holds it. */
type Pointers = Map<string, boolean>

/**
 * Gives the document in which a pointer into a model has to find its way: one held by the same file, or by another.
 * `undefined` for a model that will not change.
 */
export type Reshape = (api: Api) => ((isForeign: boolean) => JsonMap) | undefined

/** Writes a model so that its schemas can be told apart by where they were read. */
export function asTraced(api: Api): JsonMap {
  return writeDocument(api, { plain: true, trace: true }).document
}

/**
 * A pointer into a schema that is about to change its shape would lead nowhere, or to something else. Its target becomes a
 * def, and the pointer names that.
 */
export function nameMovedTargets(models: ReadonlyMap<string, Api>, reshape: Reshape): ReadonlyMap<string, Api> {
  const pointers = mapValues(models, (): Pointers => new Map())
  for (const [file, api] of models) {
    changePointers(api, file, (home, fragment) => {
      pointers.get(home)?.set(fragment, home !== file || pointers.get(home)!.get(fragment) === true)
      return undefined
    })
  }
  const named = mapValues(models, (api, file) => nameMoved(api, pointers.get(file)!, reshape))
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
function nameMoved(api: Api, pointers: Pointers, reshape: Reshape): { api: Api; places: Map<string, string> } {
  const places = new Map<string, string>()
  const after = pointers.size > 0 ? reshape(api) : undefined
  if (!after) return { api, places }
  const before = asTraced(api)
  const names = new Names(api.defs?.keys())
  const schemas: Fields = new Map()
  for (const [fragment, isForeign] of pointers) {
    const path = pathOfFragment(fragment) ?? []
    const schema = valueAt(before, path)
    if (!isMap(schema) || keepsPlace(before, after(isForeign), path)) continue
    const name = nameForPlace(path, names, fragment)
    schemas.set(name, schema)
    places.set(fragment, fragmentTo(['components', 'schemas', name]))
  }
  const { defs } = readRoot(fields({ openapi: api.version, components: fields({ schemas }) }), undefined, {})
  return { api: schemas.size > 0 ? { ...api, defs: new Map([...(api.defs ?? []), ...defs!]) } : api, places }
}

function keepsPlace(before: Json | undefined, after: Json | undefined, [step, ...rest]: readonly string[]): boolean {
  if (after === undefined || step === undefined) return after !== undefined
  const [was, is] = [childAt(before, step), childAt(after, step)]
  // In a list that has gained or lost a member, or has another order, an index may mean another one.
  if (isList(before) && !(isList(after) && after.length === before.length && isSameMember(was, is))) return false
  return keepsPlace(was, is, rest)
}

function isSameMember(was: Json | undefined, is: Json | undefined): boolean {
  const [source, other] = [was, is].map((member) => (isMap(member) ? sourceOf(member) : undefined))
  if (source ?? other) return source === other
  // What has no source of its own is a reference, null, or the part of an `allOf` that holds the object's own properties.
  return isMap(was) && isMap(is) && was.has('properties') ? is.has('properties') : equal(was, is)
}
