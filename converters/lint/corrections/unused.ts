import { append } from '../../../lib/collections/collections.ts'
import { isString, listAt, mapAt, valueAt, type Json, type Path } from '../../../lib/json/json.ts'
import { pointerTo, splitUri } from '../../../lib/json/pointer.ts'
import type { Outline, Use } from './outline.ts'

const known = new WeakMap<Outline, ReadonlySet<string>>()

/** Whether anything uses the component at a place. A document with neither paths nor webhooks is there for others to use. */
export function isUsed(path: Path, outline: Outline): boolean {
  if (!outline.document.has('paths') && !outline.document.has('webhooks')) return true
  if (!known.has(outline)) known.set(outline, usedComponents(outline))
  return known.get(outline)!.has(componentAround(path))
}

function componentAround(path: Path): string {
  return pointerTo(path.slice(0, path[0] === 'components' ? 3 : 2))
}

function usedComponents(outline: Outline): Set<string> {
  const used = new Set([...namedByDiscriminators(outline), ...dynamicTargets(outline)].map(componentAround))
  const children = new Map<string, string[]>()
  const parents = new Set<string>()
  const extended: string[] = []
  for (const use of outline.uses) {
    if (!use.target) continue
    const [from, to] = [componentAround(use.link.path), componentAround(use.target)]
    if (from === to) continue
    if (!isExtending(use, from, to)) used.add(to)
    else {
      append(children, to, from)
      extended.push(to)
      if (choosesAmongChildren(outline.at(use.target))) parents.add(to)
    }
  }
  // Where a parent is used, a value may be any of its descendants. The set grows on the way.
  const variants = new Set([...parents].filter((parent) => used.has(parent)))
  for (const variant of variants) for (const child of children.get(variant) ?? []) variants.add(child)
  return new Set([...used, ...variants, ...extended])
}

/** Whether a reference makes one named schema a child of another: in its `allOf`, or beside its own keys. */
function isExtending({ link, target }: Use, from: string, to: string): boolean {
  const own = link.path.at(-2) === 'allOf' ? link.path.slice(0, -2) : link.path
  const isSchema = link.kind === 'schema' && link.key === '$ref'
  // A lone reference is a second name for its target.
  return isSchema && (own !== link.path || link.holder.size > 1) && pointerTo(own) === from && pointerTo(target!) === to
}

function choosesAmongChildren(schema: Json | undefined): boolean {
  const node = mapAt(schema)
  if (!node || node.has('oneOf') || node.has('anyOf')) return false
  return node.has('discriminator') || listAt(node, 'allOf').some(choosesAmongChildren)
}

/** A discriminator may give the bare name of a schema, which is no reference. */
function namedByDiscriminators(outline: Outline): Path[] {
  return outline.discriminators
    .flatMap((one) => [...(mapAt(one, 'mapping')?.values() ?? []), one.get('defaultMapping')])
    .filter(isString)
    .map((name) => ['components', 'schemas', name])
}

/** A `$dynamicRef` may end at any schema with a `$dynamicAnchor` of its name. */
function dynamicTargets({ uses, references }: Outline): Path[] {
  const names = new Set<Json | undefined>(
    uses.filter(({ link }) => link.key === '$dynamicRef').map(({ link }) => splitUri(link.uri)[1].slice(1)),
  )
  const declaring = names.size > 0 ? references.resourcesOf('').declaring() : []
  return declaring.filter(({ value }) => names.has(valueAt(value, ['$dynamicAnchor']))).map(({ path }) => path)
}
