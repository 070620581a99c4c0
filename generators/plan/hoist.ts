// Gives each def its name, and makes a model of each object, union and enum that the description has inline.
import { mapValues, memoized } from '../../lib/collections/collections.ts'
import { textOf } from '../../lib/json/json.ts'
import { Names } from '../../lib/naming/names.ts'
import type { Direction } from '../../lib/samples/samples.ts'
import type { Entry } from './generics.ts'
import { hashOf, identifier, LONGEST_NAME, lowerWords, pascalName, settleClaims, withHashes } from './names.ts'
import { flattened } from './parents.ts'
import type { Model, Shape, Variant } from './shape.ts'
import { changeConditions, changeParts, paramsIn, valuePartsOf, withShape } from './walk.ts'

/** A def, or a part of an operation. Its inline shapes are named after it, so nothing outside it can rename them. */
interface Owner {
  readonly name: string
  readonly params: readonly string[]
  /** How often each title stands in it. Few shapes have one, so they are counted on demand. */
  readonly titles: () => ReadonlyMap<string, number>
  /** The shapes that have their model. */
  readonly done: Map<Shape, Shape>
  readonly direction?: Direction
}

const needsName = (shape: Shape): boolean =>
  shape.kind === 'object' || shape.kind === 'union' || (shape.kind === 'enum' && shape.values.length > 1)

const MOST_TITLE_WORDS = 6

export class Hoisting {
  /** In the order in which they are printed. */
  readonly models = new Map<string, Model>()
  readonly names = new Names()
  /** The models that belong to a request or a response, and so need only its direction. */
  readonly directions = new Map<string, Direction>()
  private readonly entries: ReadonlyMap<string, Entry>
  private readonly fieldStep = memoized(pascalName)
  private readonly named: ReadonlyMap<string, string>
  private readonly begun = new Set<string>()
  /** What defs and shared parts have hoisted, for those who inherit or use it. */
  private readonly shared = new Map<Shape, Shape>()

  constructor(entries: ReadonlyMap<string, Entry>) {
    this.entries = entries
    const claims = [...entries].map(([key, { def }]) => ({
      wanted: identifier(key, 'Model'),
      written: key,
      identity: key,
      isDef: def !== undefined,
    }))
    const settled = [true, false].flatMap((isDef) => [
      ...settleClaims(
        claims.filter((claim) => claim.isDef === isDef),
        this.names,
      ),
    ])
    this.named = new Map(settled.map(([{ identity }, name]) => [identity, name]))
    for (const key of entries.keys()) this.addWithParents(key)
  }

  /** The shape of a param or a payload, with names in place of what was inline. `isShared` is for a component. */
  inPlace(shape: Shape, name: string, direction: Direction, isShared: boolean): Shape {
    const owner = {
      name,
      params: [],
      titles: this.titlesOf(shape),
      done: isShared ? this.shared : new Map<Shape, Shape>(),
      direction,
    }
    return this.hoist(needsName(shape) && !isShared ? { ...shape, title: undefined } : shape, name, owner, true)
  }

  /** A parent comes first, so that what its children inherit is named after it. */
  private addWithParents(start: string): void {
    const stack = [start]
    for (let key = stack.at(-1); key !== undefined; key = stack.at(-1)) {
      const isNew = !this.begun.has(key)
      this.begun.add(key)
      const parents = this.entries.get(key)!.parents?.filter((parent) => this.entries.has(parent) && !this.begun.has(parent))
      if (isNew && parents?.length) stack.push(...parents.toReversed())
      else this.addEntry(stack.pop()!)
    }
  }

  private addEntry(key: string): void {
    const name = this.named.get(key)!
    if (this.models.has(name)) return
    const { shape, params, def } = this.entries.get(key)!
    const owner = { name, params, titles: this.titlesOf(shape), done: this.shared }
    this.add({ name, params: paramNames(params), shape, doc: shape.doc ?? {}, def }, owner)
  }

  private titlesOf(shape: Shape): Owner['titles'] {
    let titles: Map<string, number> | undefined
    return () => (titles ??= titlesIn(flattened(shape, (key) => this.entries.get(key)!.shape)))
  }

  private add(model: Model, owner: Owner): void {
    this.models.set(model.name, model)
    this.models.set(model.name, { ...model, shape: { ...this.hoistParts(model.shape, model.name, owner), nullable: undefined } })
    if (owner.direction) this.directions.set(model.name, owner.direction)
  }

  private hoist(shape: Shape, place: string, owner: Owner, isTop = false): Shape {
    if (!needsName(shape)) return this.hoistParts(shape, place, owner)
    const used = owner.params.length > 0 ? paramsIn(shape) : undefined
    const params = owner.params.filter((param) => used!.has(param))
    const known = params.length === 0 ? (this.shared.get(shape) ?? owner.done.get(shape)) : undefined
    if (known) return known
    const name = this.names.take(
      withHashes([...(isTop ? [] : titled(shape, place, owner)), shortened(place, owner)], `${owner.name} ${place}`),
    )
    const args = params.map((param) => this.rename({ kind: 'param', name: param }, owner))
    const ref: Shape = {
      kind: 'named',
      model: name,
      args: args.length > 0 ? args : undefined,
      nullable: shape.nullable,
      source: shape.source,
    }
    owner.done.set(shape, ref)
    this.add(
      { name, params: args.map((arg) => (arg.kind === 'param' ? arg.name : '')), shape, doc: shape.doc ?? {}, owner: owner.name },
      owner,
    )
    return ref
  }

  private hoistParts(shape: Shape, place: string, owner: Owner): Shape {
    const hoisted = this.hoistValueParts(shape, (part, step) => this.hoist(part, place + step, owner), owner)
    return shape.conditions
      ? { ...hoisted, conditions: changeConditions(shape.conditions, (part) => this.rename(part, owner)) }
      : hoisted
  }

  private hoistValueParts(shape: Shape, hoist: (part: Shape, step: string) => Shape, owner: Owner): Shape {
    switch (shape.kind) {
      case 'list':
        return { ...shape, item: hoist(shape.item, 'Item') }
      case 'tuple':
        return {
          ...shape,
          items: shape.items.map((item, index) => hoist(item, `Item${index + 1}`)),
          rest: shape.rest && hoist(shape.rest, 'Item'),
        }
      case 'union':
        return {
          ...shape,
          variants: shape.variants.map((variant, index) => ({
            ...variant,
            shape: hoist(variant.shape, stepTo(variant, index, shape.variants)),
          })),
        }
      case 'named':
        return {
          ...shape,
          model: this.named.get(shape.model)!,
          args: shape.args?.map((arg, index) => hoist(arg, index > 0 ? `Item${index + 1}` : 'Item')),
        }
      case 'map':
      case 'object': {
        const fields = shape.kind === 'object' && {
          fields: shape.fields.map((field) =>
            needsHoisting(field.shape) ? withShape(field, hoist(field.shape, this.fieldStep(field.name) || 'Field')) : field,
          ),
          parent: shape.parent && { ...shape.parent, model: this.named.get(shape.parent.model)! },
        }
        const patterns = shape.patterns && mapValues(shape.patterns, (value) => hoist(value, 'Value'))
        return {
          ...shape,
          ...fields,
          rest: hoist(shape.rest, 'Value'),
          patterns,
          key: shape.key && this.rename(shape.key, owner),
        }
      }
      default:
        return shape.kind === 'param' ? this.rename(shape, owner) : shape
    }
  }

  /** Only changes the names, as a condition needs. */
  private rename(shape: Shape, owner: Owner): Shape {
    if (shape.kind === 'param') return { ...shape, name: paramNames(owner.params)[owner.params.indexOf(shape.name)]! }
    const renamed = changeParts(shape, (part) => this.rename(part, owner))
    return renamed.kind === 'named' ? { ...renamed, model: this.named.get(renamed.model)! } : renamed
  }
}

/** Most fields are plain scalars, which need no name made for their place. */
function needsHoisting({ kind, conditions }: Shape): boolean {
  return conditions !== undefined || (kind !== 'str' && kind !== 'int' && kind !== 'bool' && kind !== 'dec')
}

function paramNames(params: readonly string[]): string[] {
  const names = new Names()
  return params.map((param) => names.take(withHashes([identifier(param, 'T')], param)))
}

function titlesIn(shape: Shape): Map<string, number> {
  const titles = new Map<string, number>()
  const visit = (part: Shape): void => {
    if (part.title !== undefined && needsName(part)) titles.set(part.title, (titles.get(part.title) ?? 0) + 1)
    valuePartsOf(part).forEach(visit)
  }
  valuePartsOf(shape).forEach(visit)
  return titles
}

/**
 * A title names a shape if it is a name and no sentence, and nothing else in the owner has it. One in lower case is mostly left
 * over from the API's own code, and is better only than a number.
 */
function titled({ title = '' }: Shape, place: string, { name, titles }: Owner): string[] {
  const isBetter = !/^\p{Ll}/u.test(title) || /Option\d+$/.test(place)
  const own = isBetter && title !== '' && titles().get(title) === 1 ? pascalName(title) : ''
  if (own === '' || lowerWords(own).length > MOST_TITLE_WORDS || name.length + own.length > LONGEST_NAME) return []
  return [own.startsWith(name) && !/^\p{Ll}/u.test(own.slice(name.length)) ? own : name + own]
}

function shortened(place: string, { name }: Owner): string {
  return place.length <= LONGEST_NAME
    ? place
    : name.slice(0, LONGEST_NAME / 2) + hashOf(place) + lowerWords(place).slice(-3).map(pascalName).join('').slice(0, 40)
}

const KIND_WORDS: Partial<Record<Shape['kind'], string>> = { object: 'Object', enum: 'Enum', list: 'List', map: 'Map' }

/** A variant is called by its tag, or by its kind if it is the only one of that, or else by its number. */
function stepTo(variant: Variant, index: number, all: readonly Variant[]): string {
  const { kind } = variant.shape
  const tag = variant.tags?.length ? pascalName(textOf(variant.tags[0])) : ''
  const word = all.length < 20 && all.filter(({ shape }) => shape.kind === kind).length === 1 ? KIND_WORDS[kind] : undefined
  return tag || (word ?? `Option${index + 1}`)
}
