import type { Dialect } from '../../../lib/ast/api.ts'
import { mapAt, type Fields } from '../../../lib/json/json.ts'
import { legalizeKeys, Names, withSuffixes } from '../../../lib/naming/names.ts'
import { legalName } from '../../../lib/naming/words.ts'
import { entriesOf } from '../references/components.ts'
import { COMPONENT_KINDS } from '../walk.ts'
import { shelve } from './step.ts'

/** 3.0 names schemas only under `components`. */
export function hoistDefinitions(owner: Fields, root: Fields): void {
  for (const key of ['$defs', 'definitions']) {
    const definitions = mapAt(owner, key)
    if (!definitions) continue
    const schemas = entriesOf(root, 'schemas')
    const names = new Names(schemas.keys())
    for (const [name, schema] of definitions) schemas.set(names.take(withSuffixes(legalName(name), name)), schema)
    owner.delete(key)
  }
}

export function finishComponents(root: Fields, from: Dialect): void {
  const components = mapAt(root, 'components') as Fields | undefined
  // Its entries now stand where they were referred to.
  if (from === '3.2' && components?.has('mediaTypes')) shelve(components, 'mediaTypes')
  // The schema of 3.0 does not check these names, and later ones do.
  for (const key of from === '3.0' ? COMPONENT_KINDS : []) {
    const entries = mapAt(components, key)
    if (entries) components!.set(key, legalizeKeys(entries))
  }
}
