import type { Dialect } from '../../../lib/ast/api.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { cloneJson } from '../../../lib/json/clone.ts'
import {
  isList,
  isMap,
  isString,
  mapAt,
  valueAt,
  type Fields,
  type Json,
  type JsonMap,
  type Path,
} from '../../../lib/json/json.ts'
import { legalizeKeys, Names, withSuffixes } from '../../../lib/naming/names.ts'
import { pathOfFragment, pointerTo } from '../../../lib/json/pointer.ts'
import { legalName } from '../../../lib/naming/words.ts'
import { HINT } from '../json-types.ts'
import { entriesOf } from '../name-targets.ts'
import { followMoves } from '../relink.ts'
import { anchorsIn, COMPONENT_KINDS, linksIn, walk, type Kind } from '../walk.ts'
import { LOSS } from './model.ts'
import { changeReference, FROM_3_0, FROM_3_2, TO_3_0, type Changes } from './objects.ts'
import { shelve, take, type Step } from './step.ts'

const REFERABLE = new Set<Kind>([
  'parameter',
  'header',
  'requestBody',
  'response',
  'example',
  'link',
  'securityScheme',
  'callback',
])

/**
 * Changes the keywords of a document that was written from `retargetModel`. What the target cannot say stays as an
 * extension, with a warning whose path is that in the document as given.
 */
export function retargetDocument(written: JsonMap, from: Dialect, to: Dialect): { document: JsonMap; findings: Finding[] } {
  const root = cloneJson(written) as Fields
  const findings: Finding[] = []
  const passes: Changes[] = [
    ...(from === '3.2' ? [FROM_3_2] : []),
    ...(to === '3.0' ? [TO_3_0] : []),
    ...(from === '3.0' ? [FROM_3_0] : []),
  ]
  const relink = followMoves(
    root,
    linksIn(root),
    to === '3.0' ? mapValues(anchorsIn(root), (path) => mapAt(root, ...path)!) : undefined,
  )
  const exampleOwners = ownersOfSharedExamples(root)
  const owners: Fields[] = []
  walk(root, 'document', (node, kind, path) => {
    const warn: Step['warn'] = (what, fallback, ...keys) => {
      // A hint repeats what the content has already been warned of.
      if (!path.includes(HINT)) findings.push(lossAt([...path, ...keys], to, what, fallback))
    }
    const loss = kind === 'schema' || kind === 'mediaType' ? take(node, LOSS) : undefined
    if (isMap(loss)) warn(loss.get('what') as string, loss.get('fallback') as string)
    const step = { node, root, exampleOwners, warn }
    if (!REFERABLE.has(kind) || !isString(node.get('$ref'))) for (const pass of passes) pass[kind]?.(step)
    else if (from === '3.0' || to === '3.0') changeReference(step, to === '3.0')
    if (kind === 'schema' && to === '3.0' && (node.has('$defs') || node.has('definitions'))) owners.push(node)
  })
  for (const owner of owners) hoistDefinitions(owner, root)
  finishComponents(root, from)
  relink(root)
  return { document: root, findings }
}

function lossAt(path: Path, to: Dialect, what: string, fallback: string): Finding {
  return { diagnostic: { ...problem('target-lacks', to, what, fallback), pointer: pointerTo(path) }, path }
}

/** A `$ref` inside an example is data, but many tools follow it, and real descriptions share their examples that way. */
function ownersOfSharedExamples(root: JsonMap): Set<unknown> {
  const owners = new Set<unknown>()
  const search = (value: Json, key?: string | number): void => {
    if (isMap(value) || isList(value)) return value.forEach(search)
    const path = key === '$ref' && isString(value) && value.includes('/example') ? pathOfFragment(value) : undefined
    path?.forEach((step, index) => step === 'example' && owners.add(valueAt(root, path.slice(0, index))))
  }
  search(root)
  return owners
}

/** 3.0 names schemas only under `components`. */
function hoistDefinitions(owner: Fields, root: Fields): void {
  const schemas = entriesOf(root, 'schemas')
  const names = new Names(schemas.keys())
  for (const key of ['$defs', 'definitions']) {
    const definitions = mapAt(owner, key)
    for (const [name, schema] of definitions ?? []) schemas.set(names.take(withSuffixes(legalName(name), name)), schema)
    if (definitions) owner.delete(key)
  }
}

function finishComponents(root: Fields, from: Dialect): void {
  const components = mapAt(root, 'components') as Fields | undefined
  // Its entries now stand where they were referred to.
  if (from === '3.2' && components?.has('mediaTypes')) shelve(components, 'mediaTypes')
  // The schema of 3.0 does not check these names, and later ones do. Requirements name security schemes, so those stay.
  for (const key of from === '3.0' ? COMPONENT_KINDS : []) {
    const entries = mapAt(components, key)
    if (entries && key !== 'securitySchemes') components!.set(key, legalizeKeys(entries))
  }
}
