// Ways through a shape, and whether two are the same.
import { append, mapValues } from '../../lib/collections/collections.ts'
import { equal } from '../../lib/json/equal.ts'
import { isList, isMap } from '../../lib/json/json.ts'
import { ownFields, type Conditions, type Field, type Model, type Named, type Shape, type Struct } from './shape.ts'

type Change = (part: Shape) => Shape

/** The shape with each direct part changed. Those of its conditions are parts too. */
export function changeParts(shape: Shape, change: Change): Shape {
  const changed = changeValueParts(shape, change)
  return shape.conditions ? { ...changed, conditions: changeConditions(shape.conditions, change) } : changed
}

function changeValueParts(shape: Shape, change: Change): Shape {
  switch (shape.kind) {
    case 'list':
      return { ...shape, item: change(shape.item) }
    case 'tuple':
      return { ...shape, items: shape.items.map((item) => change(item)), rest: shape.rest && change(shape.rest) }
    case 'union':
      return { ...shape, variants: shape.variants.map((variant) => ({ ...variant, shape: change(variant.shape) })) }
    case 'named':
      return shape.args ? { ...shape, args: shape.args.map((arg) => change(arg)) } : shape
    case 'map':
    case 'object': {
      const fields = shape.kind === 'object' && changeFields(shape, change)
      const patterns = shape.patterns && mapValues(shape.patterns, (value) => change(value))
      return { ...shape, ...fields, rest: change(shape.rest), patterns, key: shape.key && change(shape.key) }
    }
    default:
      return shape
  }
}

function changeFields(shape: Struct, change: Change): Pick<Struct, 'fields' | 'parent' | 'added'> {
  const fields = shape.fields.map((field) => withShape(field, change(field.shape)))
  if (!shape.parent) return { fields }
  return { fields, parent: change(shape.parent) as Named, added: shape.added && fields.slice(fields.length - shape.added.length) }
}

/** The field with this shape. It is spelled out, since a spread takes several times as long. */
export function withShape(field: Field, shape: Shape): Field {
  if (shape === field.shape) return field
  const { name, optional, readOnly, writeOnly, doc } = field
  return { name, shape, optional, default: field.default, readOnly, writeOnly, doc }
}

export function changeConditions(conditions: Conditions, change: Change): Conditions {
  const one = (part: Shape | undefined): Shape | undefined => part && change(part)
  const all = (parts: readonly Shape[] | undefined): Shape[] | undefined => parts?.map((part) => change(part))
  const { allOf, anyOf, oneOf, not, if: choice, contains, dependentSchemas } = conditions
  return {
    allOf: all(allOf),
    anyOf: all(anyOf),
    oneOf: all(oneOf),
    not: one(not),
    if: choice && { test: change(choice.test), passed: one(choice.passed), failed: one(choice.failed) },
    contains: one(contains),
    dependentSchemas: dependentSchemas && mapValues(dependentSchemas, (part) => change(part)),
  }
}

/** The parts that a value is made of, without those of the conditions. A parent stands for the fields that it gives. */
export function valuePartsOf(shape: Shape): readonly Shape[] {
  switch (shape.kind) {
    case 'list':
      return [shape.item]
    case 'tuple':
      return shape.rest ? [...shape.items, shape.rest] : shape.items
    case 'union':
      return shape.variants.map((variant) => variant.shape)
    case 'named':
      return shape.args ?? []
    case 'map':
    case 'object': {
      const parts = shape.kind === 'object' ? ownFields(shape).map((field) => field.shape) : []
      if (shape.kind === 'object' && shape.parent) parts.push(shape.parent)
      parts.push(shape.rest)
      return shape.patterns ? [...parts, ...shape.patterns.values()] : parts
    }
    default:
      return []
  }
}

/** Visits a shape and all that is inside it. It does not follow names. */
export function visitDeep(shape: Shape, visit: (part: Shape) => void): void {
  visit(shape)
  const { kind } = shape
  if (kind !== 'str' && kind !== 'int' && kind !== 'bool') for (const part of valuePartsOf(shape)) visitDeep(part, visit)
  if ((kind === 'map' || kind === 'object') && shape.key) visitDeep(shape.key, visit)
  if (shape.conditions) changeConditions(shape.conditions, (part) => (visitDeep(part, visit), part))
}

export function namesIn(shape: Shape): Set<string> {
  const names = new Set<string>()
  visitDeep(shape, (part) => part.kind === 'named' && names.add(part.model))
  return names
}

export function paramsIn(shape: Shape): Set<string> {
  const names = new Set<string>()
  visitDeep(shape, (part) => part.kind === 'param' && names.add(part.name))
  return names
}

export function substitute(shape: Shape, params: readonly string[], args: readonly Shape[]): Shape {
  if (shape.kind !== 'param') return changeParts(shape, (part) => substitute(part, params, args))
  const arg = args[params.indexOf(shape.name)] ?? shape
  return shape.nullable ? { ...arg, nullable: true } : arg
}

/** What a name stands for, through any aliases. `stop` may keep a model by its name. */
export function behind(shape: Shape, models: ReadonlyMap<string, Model>, stop?: (model: Model) => boolean): Shape {
  let current = shape
  while (current.kind === 'named') {
    const model = models.get(current.model)!
    if (stop?.(model)) break
    current = current.args ? substitute(model.shape, model.params, current.args) : model.shape
  }
  return current
}

/** The names that are among `starts`, or whose shape leads to one of those. */
export function leadingTo(starts: Iterable<string>, shapes: Iterable<readonly [string, Shape]>): Set<string> {
  const found = new Set(starts)
  return found.size === 0
    ? found
    : usersOf(
        found,
        [...shapes].map(([name, shape]) => [name, namesIn(shape)]),
      )
}

/** The same, given the names that each uses. */
export function usersOf(starts: Iterable<string>, uses: Iterable<readonly [string, Iterable<string>]>): Set<string> {
  const found = new Set(starts)
  const users = new Map<string, string[]>()
  for (const [name, all] of uses) for (const used of all) append(users, used, name)
  for (const name of found) for (const user of users.get(name) ?? []) found.add(user)
  return found
}

const PROSE = new Set(['source', 'title', 'doc'])
/** These hold JSON, in which any key counts. */
const DATA = new Set(['checks', 'values', 'tags', 'default'])

/** Whether two shapes accept and hold the same. `sameNames` judges two names that are not plainly the same. */
export function isSame(a: Shape, b: Shape, sameNames?: (a: Named, b: Named) => boolean): boolean {
  const same = (x: unknown, y: unknown): boolean => {
    if (x === y) return true
    if (typeof x !== 'object' || typeof y !== 'object' || !x || !y) return !x && !y
    if (isList(x) || isList(y))
      return isList(x) && isList(y) && x.length === y.length && x.every((item, index) => same(item, y[index]))
    if (isMap(x) || isMap(y))
      return isMap(x) && isMap(y) && x.size === y.size && [...x].every(([key, item]) => same(item, y.get(key)))
    const [one, other] = [x as Record<string, unknown>, y as Record<string, unknown>]
    if (sameNames && one.kind === 'named' && other.kind === 'named' && one.model !== other.model)
      return same(one.nullable, other.nullable) && sameNames(x as Named, y as Named)
    return Object.keys({ ...one, ...other }).every(
      (key) => PROSE.has(key) || (DATA.has(key) ? equal : same)(one[key], other[key]),
    )
  }
  return same(a, b)
}
