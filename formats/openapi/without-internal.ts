import { cloneJson } from '../../lib/json/clone.ts'
import { isMap, isString, listAt, mapAt, valueAt, type Fields, type Json, type JsonMap } from '../../lib/json/json.ts'
import { fragmentTo, pathOfFragment } from '../../lib/json/pointer.ts'
import { Names, withSuffixes } from '../../lib/naming/names.ts'
import { legalName } from '../../lib/naming/words.ts'
import { componentKindOf, METHOD_KEYS, walk, type Kind } from './walk.ts'

const HOLDERS = [['paths'], ['webhooks'], ['components', 'pathItems']]

/** An OpenAPI 3 document without the operations and path items that have `x-internal: true`, and the tags that only they had. */
export function withoutInternal(document: JsonMap): JsonMap {
  const isInternal = (node: Json | undefined): boolean => chainOf(node, document).some((one) => one.get('x-internal') === true)
  if (![...itemsOf(document), ...operationsIn(document)].some(isInternal)) return document
  const listed = cloneJson(document) as Fields
  for (const holder of HOLDERS) {
    const items = mapAt(listed, ...holder) as Fields | undefined
    for (const [key, item] of items ?? []) {
      const operations = chainOf(item, document).flatMap(operationsOf)
      if (isInternal(item) || (operations.length > 0 && operations.every(isInternal))) items!.delete(key)
      else for (const [own, method] of placesOf(item)) if (isInternal(own.get(method))) own.delete(method)
    }
  }
  const [had, has] = [tagsIn(document), tagsIn(listed)]
  const isLeft = (name: Json | undefined): boolean => has.has(name) || !had.has(name)
  const tags = listAt(listed, 'tags')
  const isParent = (name: Json | undefined): boolean => tags.some((tag) => valueAt(tag, ['parent']) === name)
  if (tags.length > 0)
    listed.set(
      'tags',
      tags.filter((tag) => isLeft(valueAt(tag, ['name'])) || isParent(valueAt(tag, ['name']))),
    )
  keepTargets(listed, document)
  return listed
}

function itemsOf(document: JsonMap): Json[] {
  return HOLDERS.flatMap((holder) => [...(mapAt(document, ...holder)?.values() ?? [])])
}

/** Where the operations of a path item stand. */
function placesOf(item: Json): [holder: Fields, key: string][] {
  if (!isMap(item)) return []
  const more = mapAt(item, 'additionalOperations') ?? new Map<string, Json>()
  return [
    ...METHOD_KEYS.filter((key) => item.has(key)).map((key): [Fields, string] => [item as Fields, key]),
    ...[...more.keys()].map((key): [Fields, string] => [more as Fields, key]),
  ]
}

function operationsOf(item: Json): Json[] {
  return placesOf(item).map(([holder, key]) => holder.get(key)!)
}

function operationsIn(document: JsonMap): Json[] {
  return itemsOf(document).flatMap(operationsOf)
}

function tagsIn(document: JsonMap): Set<Json | undefined> {
  return new Set(operationsIn(document).flatMap((operation) => listAt(operation, 'tags')))
}

function targetOf(node: JsonMap, document: JsonMap): Json | undefined {
  const uri = node.get('$ref')
  const path = isString(uri) && uri.startsWith('#/') ? pathOfFragment(uri) : undefined
  return path && valueAt(document, path)
}

/** An object, and those that it continues through `$ref`. */
function chainOf(node: Json | undefined, document: JsonMap): JsonMap[] {
  const chain: JsonMap[] = []
  for (let next = node; isMap(next) && !chain.includes(next); next = targetOf(next, document)) chain.push(next)
  return chain
}

/** What a reference names inside an operation that is gone becomes a component. */
function keepTargets(listed: Fields, whole: JsonMap): void {
  const moved = new Map<Json, string>()
  const pending: [Json, Kind][] = [[listed, 'document']]
  const visit = (node: Fields, kind: Kind): void => {
    const target = targetOf(node, listed) === undefined ? targetOf(node, whole) : undefined
    const section = componentKindOf(kind)
    if (target === undefined || section === undefined || kind === 'pathItem') return
    if (!moved.has(target)) {
      const components = fieldsAt(fieldsAt(listed, 'components'), section)
      const name = new Names(components.keys()).take(withSuffixes(legalName(kind), node.get('$ref') as string))
      components.set(name, cloneJson(target))
      moved.set(target, fragmentTo(['components', section, name]))
      pending.push([components.get(name)!, kind])
    }
    node.set('$ref', moved.get(target)!)
  }
  for (const [value, kind] of pending) walk(value, kind, visit)
}

function fieldsAt(parent: Fields, key: string): Fields {
  if (!isMap(parent.get(key))) parent.set(key, new Map())
  return parent.get(key) as Fields
}
