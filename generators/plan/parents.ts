// An object that only adds fields to a def extends it. Until the plan is complete, its `fields` are just those that it adds.
import type { Def, Type, Var } from '../../lib/ast/type.ts'
import { cycles } from '../../lib/collections/graph.ts'
import { narrowedDef } from './narrowing.ts'
import { ownFields, type Field, type Model, type Shape, type Struct } from './shape.ts'
import { ownCases, retaggedVars } from './tags.ts'

type Defs = ReadonlyMap<string, Def>
type Vars = ReadonlyMap<string, Var>

export interface Extension {
  readonly parent: string
  readonly added: Vars
}

/** The defs that extend another. `mapped` are those for which the user has a class. */
export function extensionsIn(defs: Defs, mapped: ReadonlySet<string>): Map<string, Extension> {
  const isClass = (name: string, { type }: Def): boolean =>
    mapped.size > 0 && (mapped.has(name) || mapped.has(narrowedDef(type, defs) ?? ''))
  const extensions = new Map<string, Extension>()
  for (const [name, def] of defs) {
    const parent = def.type.parents?.[0]
    const base = parent === undefined ? undefined : defs.get(parent)
    if (parent === undefined || !base) continue
    const [vars, inherited] = [varsOf(def), varsOf(base)]
    if (!vars || !inherited || isClass(parent, base) || !saysOnlyVars(base.type, def.type)) continue
    if ([def, base].some((one) => retaggedVars(one, defs).some((tag) => inherited.has(tag)))) continue
    const added = varsAfter(inherited, vars)
    if (added) extensions.set(name, { parent, added })
  }
  const next = (name: string): string[] => (extensions.has(name) ? [extensions.get(name)!.parent] : [])
  for (const name of cycles(extensions.keys(), next).flat()) extensions.delete(name)
  return extensions
}

/** Those of a def that becomes an object model under its own name, and so is neither a union nor an instance of a generic. */
function varsOf({ type, madeUp }: Def): Vars | undefined {
  return type.kind === 'obj' && type.vars?.size && !madeUp && !type.origin && !ownCases(type) ? type.vars : undefined
}

/** A parent with conditions, or with a type for its other keys, would bring more to a child than its fields. */
function saysOnlyVars({ nested = {} }: Type, child: Type): boolean {
  const { additionalProperties: rest, ...others } = nested
  const isAny = (type: Type | undefined): boolean => type?.kind === 'any' && !type.nested
  if (Object.values(others).some(Boolean)) return false
  return !rest || rest.kind === 'never' || (isAny(rest) && isAny(child.nested?.additionalProperties))
}

/** Undefined unless `all` starts with `first`. */
function varsAfter(first: Vars, all: Vars): Vars | undefined {
  if (all.size < first.size) return undefined
  const [names, vars, otherVars] = [all.keys(), all.values(), first.values()]
  for (const name of first.keys()) {
    const one = vars.next().value!
    const other = otherVars.next().value!
    if (names.next().value !== name || one.type !== other.type || one.optional !== other.optional) return undefined
  }
  return new Map(Array.from(names, (name) => [name, all.get(name)!]))
}

/** The fields of an object and of all that it extends. A chain may be thousands long, so this does not recurse. */
export function allFields(shape: Struct, shapeOf: (model: string) => Shape): Field[] {
  const line = [shape]
  for (const { parent } of line) if (parent) line.push(shapeOf(parent.model) as Struct)
  return line.toReversed().flatMap(ownFields)
}

/** The same shape with no parent. */
export function flattened(shape: Shape, shapeOf: (model: string) => Shape): Shape {
  return shape.kind === 'object' && shape.parent ? { ...shape, parent: undefined, fields: allFields(shape, shapeOf) } : shape
}

/** Gives each model that has a parent its `added`, and all its `fields`. */
export function withInheritedFields(models: Map<string, Model>): Map<string, Model> {
  const shapeOf = (name: string): Shape => models.get(name)!.shape
  for (const model of models.values()) {
    const { shape } = model
    if (shape.kind !== 'object' || !shape.parent) continue
    const base = shapeOf(shape.parent.model) as Struct
    // All the fields of the parent may be of the other direction.
    const isEmpty = !base.parent && base.fields.length === 0
    models.set(model.name, { ...model, shape: isEmpty ? { ...shape, parent: undefined } : extending(shape, shapeOf) })
  }
  return models
}

function extending(draft: Struct, shapeOf: (model: string) => Shape): Struct {
  let fields: Field[] | undefined
  return {
    ...draft,
    added: draft.fields,
    get fields() {
      return (fields ??= allFields(draft, shapeOf))
    },
  }
}
