// https://spec.openapis.org/oas/v3.2.0#security-requirement-object
import { equal } from '../../../lib/json/equal.ts'
import { fields, isMap, listAt, mapAt, valueAt, type Fields, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { pathOfFragment, splitUri } from '../../../lib/json/pointer.ts'
import { baseName, withoutExtension } from '../../../lib/model-set/file-path.ts'
import { legalNames, Names, withSuffixes } from '../../../lib/naming/names.ts'
import { legalName } from '../../../lib/naming/words.ts'
import { componentName, entriesOf } from '../references/components.ts'
import { renameKey } from '../references/requirements.ts'
import { isBareName } from '../walk.ts'
import { endOfRefs } from './follow.ts'
import { shelve, warnOfLoss, type Move, type Step } from './step.ts'

/** Gives the schemes in the requirements of a document or an operation other names. */
export function renameSchemes(owner: Fields, rename: (name: string) => string): void {
  for (const holder of listAt(owner, 'security').filter(isMap) as Fields[]) {
    for (const key of Array.from(holder.keys()))
      renameKey({ holder, key, uri: key, kind: 'securityScheme', path: [] }, rename(key))
  }
}

/** Follows the names that `components` gets on the way up from 3.0. */
export function legalizeSchemes({ node, move }: Step): void {
  const names = node.has('security') ? legalNames([...move.schemes.keys()]) : undefined
  renameSchemes(node, (name) => names?.get(name) ?? name)
}

/** 3.2 may name a scheme by its URI. Earlier versions need a name under `components`, which can refer to it. */
export function nameSchemeUris({ node, move }: Step): void {
  renameSchemes(node, (name) => (move.schemes.has(name) || isBareName(name) ? name : nameFor(name, move)))
}

function nameFor(uri: string, { root }: Move): string {
  const [file, fragment] = splitUri(uri)
  const path = pathOfFragment(fragment) ?? []
  const own = file === '' ? componentName(path, 'securitySchemes') : undefined
  if (own !== undefined) return own
  const schemes = entriesOf(root, 'securitySchemes')
  const known = [...schemes].find(([, scheme]) => valueAt(scheme, ['$ref']) === uri)
  if (known) return known[0]
  const name = new Names(schemes.keys()).take(withSuffixes(legalName(path.at(-1) ?? withoutExtension(baseName(file))), uri))
  schemes.set(name, fields({ $ref: uri }))
  return name
}

/** 3.0 has no mutual TLS, and lists names only for OAuth and OpenID Connect. The requirements as given stay in an extension. */
export function lowerRequirements(step: Step): void {
  const { node, move } = step
  const given = listAt(node, 'security')
  const typeOf = (name: string): Json | undefined => valueAt(endOfRefs(move.schemes.get(name), move.follow), ['type'])
  const isGone = (name: string): boolean => typeOf(name) === 'mutualTLS'
  const hasRoles = (requirement: JsonMap, name: string): boolean =>
    (typeOf(name) === 'apiKey' || typeOf(name) === 'http') && listAt(requirement, name).length > 0
  const lowered = given.flatMap((requirement): Json[] => {
    if (!isMap(requirement)) return [requirement]
    const kept = [...requirement].filter(([name]) => !isGone(name))
    // An empty requirement would say that the operation is open to anyone.
    if (kept.length === 0 && requirement.size > 0) return []
    return [new Map(kept.map(([name, scopes]) => [name, hasRoles(requirement, name) ? [] : scopes]))]
  })
  if (equal(lowered, given)) return
  const stays = `The requirements stay as "${shelve(node, 'security', given)}".`
  // On an operation, no `security` at all would mean that of the document.
  node.set('security', lowered)
  const outcome = lowered.length > 0 ? 'It is left out.' : 'None is left, so this now reads as open to anyone.'
  given.forEach((requirement, index) => {
    for (const name of mapAt(requirement)?.keys() ?? []) {
      if (isGone(name)) warnOfLoss(step, 'a requirement of mutual TLS', `${outcome} ${stays}`, 'security', index, name)
      else if (hasRoles(requirement as JsonMap, name))
        warnOfLoss(step, 'roles in a security requirement', `Any role will now do. ${stays}`, 'security', index, name)
    }
  })
}
