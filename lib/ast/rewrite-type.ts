import { isList, isMap } from '../json/json.ts'
import type { Nested, NestedValue, ObjType, RefType, Type, Var } from './type.ts'

/** A step of a pass. It returns its argument to say that nothing changed, and then nothing is copied. */
export type Change<T> = (node: T) => T

export function changeOne<T>(node: T | undefined, change: Change<T>): T | undefined {
  return node === undefined ? undefined : change(node)
}

export function changeList<T, L extends readonly T[] | undefined>(list: L & (readonly T[] | undefined), change: Change<T>): L {
  if (!list) return list
  let copy: T[] | undefined
  for (let index = 0; index < list.length; index++) {
    const changed = change(list[index]!)
    if (changed !== list[index]) (copy ??= [...list])[index] = changed
  }
  return (copy ?? list) as L
}

export function changeMap<T, M extends ReadonlyMap<string, T> | undefined>(
  map: M & (ReadonlyMap<string, T> | undefined),
  change: (node: T, key: string) => T,
): M {
  if (!map) return map
  let copy: Map<string, T> | undefined
  map.forEach((node, key) => {
    const changed = change(node, key)
    if (changed !== node) (copy ??= new Map(map)).set(key, changed)
  })
  return (copy ?? map) as M
}

/** The node with these fields, or the node itself if it already has them. */
export function update<T extends object>(node: T, changes: Partial<T>): T {
  for (const key in changes) if (changes[key] !== node[key]) return { ...node, ...changes }
  return node
}

/** Applies `change` to each type directly inside `type`. For `ext` those are its arguments. */
export function changeParts(type: Type, change: Change<Type>): Type {
  const changed = changeStructure(type, change)
  return type.nested ? update(changed, { nested: changeNested(type.nested, change) }) : changed
}

function changeStructure(type: Type, change: Change<Type>): Type {
  switch (type.kind) {
    case 'seq': {
      const item = changeOne(type.item, change)
      return item === type.item ? type : { ...type, item }
    }
    case 'map':
      return update(type, { key: changeOne(type.key, change), value: change(type.value) })
    case 'union':
      return update(type, { members: changeList(type.members, change) })
    case 'const':
      return update(type, { base: changeOne(type.base, change) })
    case 'ref':
      return type.args || type.base
        ? update(type, { args: changeMap(type.args, change), base: changeOne(type.base, change) })
        : type
    case 'obj':
      return changeObject(type, change)
    default:
      return type
  }
}

function changeObject(type: ObjType, change: Change<Type>): ObjType {
  const { ext, adt } = type
  return update(type, {
    ext: ext && update(ext, { args: changeMap(ext.args, change) }),
    mix: changeList(type.mix, change),
    vars: changeMap(type.vars, (member) => {
      const changed = change(member.type)
      return changed === member.type ? member : { type: changed, optional: member.optional }
    }),
    // No pass turns a variant into anything but another reference.
    adt: adt && update(adt, { variants: changeMap(adt.variants, (variant) => change(variant) as RefType) }),
  })
}

function changeNested(nested: Nested, change: Change<Type>): Nested {
  const changes: Record<string, NestedValue> = {}
  for (const [key, value] of Object.entries(nested)) {
    if (isList(value)) changes[key] = changeList(value as readonly Type[], change)
    else if (isMap(value)) changes[key] = changeMap(value as ReadonlyMap<string, Type>, change)
    else changes[key] = change(value as Type)
  }
  return update(nested, changes)
}

/** Applies `change` to a type and to all types inside it, the innermost first. */
export function changeDeep(type: Type, change: Change<Type>): Type {
  const step: Change<Type> = (node) => change(changeParts(node, step))
  return step(type)
}

/** Calls `visit` with a type and then with all types inside it. */
export function visitDeep(type: Type, visit: (type: Type) => void): void {
  const step = (node: Type | undefined): void => {
    if (node === undefined) return
    visit(node)
    switch (node.kind) {
      case 'seq':
        step(node.item)
        break
      case 'map':
        step(node.key)
        step(node.value)
        break
      case 'union':
        node.members.forEach(step)
        break
      case 'const':
        step(node.base)
        break
      case 'ref':
        node.args?.forEach(step)
        step(node.base)
        break
      case 'obj':
        node.ext?.args?.forEach(step)
        node.mix?.forEach(step)
        node.vars?.forEach(stepIntoVar)
        node.adt?.variants.forEach(step)
    }
    if (node.nested) changeNested(node.nested, (part) => (step(part), part))
  }
  const stepIntoVar = (member: Var): void => step(member.type)
  step(type)
}

/** The names of the type parameters in a type, in the order in which they first stand. */
export function paramsIn(type: Type): string[] {
  const names = new Set<string>()
  visitDeep(type, (node) => {
    if (node.kind === 'param') names.add(node.name)
  })
  return [...names]
}
