// A request has no `readOnly` field and a response no `writeOnly` one. A model that has either, at any depth, becomes two.
import { mapValues } from '../../lib/collections/collections.ts'
import type { Direction } from '../../lib/samples/samples.ts'
import type { Hoisting } from './hoist.ts'
import { withHashes } from './names.ts'
import type { Field, Model, Shape, Struct } from './shape.ts'
import { unrequire } from './unrequire.ts'
import { changeParts, namesIn, usersOf, visitDeep } from './walk.ts'

export class Directions {
  private readonly hoisting: Hoisting
  private readonly directed: ReadonlySet<string>
  /** The names in each model. */
  private readonly uses: ReadonlyMap<string, readonly string[]>
  /** The name for requests of each model that has two. */
  private readonly inputs = new Map<string, string>()
  /** The fields that each object model lacks in a direction, with those that it inherits. */
  private readonly omitted = { request: new Map<string, string[]>(), response: new Map<string, string[]>() }

  constructor(hoisting: Hoisting) {
    this.hoisting = hoisting
    const shapes = mapValues(hoisting.models, ({ shape }) => shape)
    const oneWay = new Set<string>()
    this.uses = mapValues(shapes, (shape, name) => {
      const names: string[] = []
      visitDeep(shape, (part) => {
        if (part.kind === 'named') names.push(part.model)
        else if (part.kind === 'object' && part.fields.some(isOneWay)) oneWay.add(name)
      })
      return names
    })
    this.directed = usersOf(oneWay, this.uses)
    for (const [name, shape] of shapes)
      if (shape.kind === 'object' && this.directed.has(name))
        for (const direction of ['request', 'response'] as const)
          this.omitted[direction].set(name, this.omittedBy(shape, direction))
    for (const name of [...this.directed].toSorted())
      if (!hoisting.directions.has(name))
        this.inputs.set(name, hoisting.names.take(withHashes([`${name}Input`, `${name}Request`], name)))
  }

  view(shape: Shape, direction: Direction): Shape {
    if (this.directed.size === 0) return shape
    const own = changeParts(shape.kind === 'object' ? this.withoutOther(shape, direction) : shape, (part) =>
      this.view(part, direction),
    )
    return own.kind === 'named' && direction === 'request' && this.inputs.has(own.model)
      ? { ...own, model: this.inputs.get(own.model)! }
      : own
  }

  /** Every def, and all that those and the `used` shapes lead to. */
  models(used: readonly Shape[]): Map<string, Model> {
    const { models, directions } = this.hoisting
    const origins = new Map([...this.inputs].map(([name, input]) => [input, name]))
    const defs = [...models.values()].flatMap(({ name, def }) => (def === undefined ? [] : name))
    const wanted = new Set([...defs, ...used.flatMap((shape) => [...namesIn(shape)])])
    const made = new Map<string, Model>()
    for (const name of wanted) {
      const inputOf = origins.get(name)
      const model = models.get(inputOf ?? name)!
      const direction = inputOf === undefined ? (directions.get(name) ?? 'response') : 'request'
      const shape = this.directed.has(model.name) ? this.view(model.shape, direction) : model.shape
      made.set(name, { ...model, name, shape, inputOf })
      for (const other of shape === model.shape ? this.uses.get(model.name)! : namesIn(shape)) wanted.add(other)
    }
    const ordered = new Map<string, Model>()
    for (const first of models.keys())
      for (const name of [first, this.inputs.get(first) ?? '']) if (made.has(name)) ordered.set(name, made.get(name)!)
    return ordered
  }

  private withoutOther(shape: Struct, direction: Direction): Shape {
    const omitted = this.omittedBy(shape, direction)
    if (omitted.length === 0) return shape
    return unrequire({ ...shape, fields: shape.fields.filter((field) => !isOther(field, direction)), omitted }, omitted)
  }

  private omittedBy({ parent, fields }: Struct, direction: Direction): string[] {
    const inherited = (parent && this.omitted[direction].get(parent.model)) ?? []
    return [...inherited, ...fields.filter((field) => isOther(field, direction)).map(({ name }) => name)]
  }
}

const isOneWay = ({ readOnly, writeOnly }: Field): boolean | undefined => readOnly || writeOnly

function isOther({ readOnly, writeOnly }: Field, direction: Direction): boolean {
  return (direction === 'request' ? readOnly : writeOnly) === true
}
