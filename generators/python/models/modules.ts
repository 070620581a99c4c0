// Which module each model is in, and which of the others that module imports when it is loaded.
import { append, groupBy, memoized } from '../../../lib/collections/collections.ts'
import { connectedGroups, cycles } from '../../../lib/collections/graph.ts'
import { fileStem, hashOf } from '../../plan/names.ts'
import type { Model, Shape, Struct } from '../../plan/shape.ts'
import { valuePartsOf } from '../../plan/walk.ts'
import type { Naming } from '../names.ts'

/** A module is imported at once only if that brings no more models than this, through no longer a chain of imports. */
const MOST_MODELS = 60
const LONGEST_CHAIN = 6
/** The longest chains of aliases and of base classes. Python runs out of stack on one of some hundreds. */
const MOST_ALIASES = 20
const MOST_BASES = 16

/** Something that `models/` exports: a model, or the user's class in its place. */
export interface Export {
  readonly name: string
  readonly model: Model
  readonly isStandIn: boolean
  readonly module: string
  /** An object's base class, and then `shape` has `added`. */
  readonly shape: Shape
  readonly uses: readonly string[]
}

export class Modules {
  readonly exports = new Map<string, Export>()
  readonly byModule: ReadonlyMap<string, readonly Export[]>
  private readonly naming: Naming
  private readonly moduleName = memoized(moduleName)
  private readonly bases = new Map<string, number>()
  /** The modules that each imports at once. It has the others only for type checkers. */
  private readonly eager = new Map<string, Set<string>>()

  constructor(naming: Naming) {
    this.naming = naming
    for (const model of naming.models.values()) if (!naming.isWrittenInline(model)) this.add(model)
    this.byModule = groupBy(this.exports.values(), ({ module }) => module)
    this.decideImports()
  }

  isEager(from: string, to: string): boolean {
    return this.eager.get(from)!.has(to)
  }

  /** The exports of a module, each after those that it names. In a circle the classes are first, since they may name any. */
  ordered(module: string): readonly Export[] {
    const own = this.byModule.get(module)!
    if (own.length === 1) return own
    const inside = ({ uses }: Export): Export[] =>
      uses.map((name) => this.exports.get(name)!).filter((one) => one.module === module)
    const rank = ({ shape }: Export): number => (shape.kind === 'object' ? 0 : 1)
    return connectedGroups(own, inside).flatMap((group) => group.toReversed().toSorted((a, b) => rank(a) - rank(b)))
  }

  private add(model: Model): void {
    const { naming } = this
    const [name, standIn, shape] = [naming.type(model.name), naming.standIn(model), this.withShortLine(model)]
    const uses = new Set<string>()
    this.gather(shape, uses)
    this.exports.set(name, {
      name,
      model,
      isStandIn: false,
      module: this.moduleName(model.owner ?? model.inputOf ?? model.name),
      shape,
      uses: [...uses],
    })
    if (standIn !== undefined)
      this.exports.set(standIn, {
        name: standIn,
        model,
        isStandIn: true,
        module: `${moduleName(model.name)}__class`,
        shape,
        uses: [name],
      })
  }

  /** The shape of a model, with no parent if it would have too many bases. */
  private withShortLine({ name, shape }: Model): Shape {
    if (shape.kind !== 'object' || !shape.parent) return shape
    const bases = ((this.bases.get(shape.parent.model) ?? 0) + 1) % MOST_BASES
    this.bases.set(name, bases)
    return bases > 0 ? shape : ({ ...shape, parent: undefined, added: undefined } satisfies Struct)
  }

  private gather(shape: Shape, uses: Set<string>): void {
    if (shape.kind === 'named') {
      const model = this.naming.models.get(shape.model)!
      if (this.naming.isWrittenInline(model)) this.gather(model.shape, uses)
      else uses.add(this.naming.standIn(model) ?? this.naming.type(model.name))
    }
    for (const part of valuePartsOf(shape)) this.gather(part, uses)
  }

  /** For each module, the others that hold the names that `pick` gives. */
  private edges(pick: (one: Export) => readonly string[]): (module: string) => readonly string[] {
    const edges = new Map<string, string[]>()
    for (const one of this.exports.values())
      for (const name of pick(one)) {
        const { module } = this.exports.get(name)!
        if (module !== one.module) append(edges, one.module, module)
      }
    return (module) => edges.get(module) ?? []
  }

  private decideImports(): void {
    const modules = [...this.byModule.keys()]
    const all = this.edges(({ uses }) => uses)
    const needed = this.edges(({ isStandIn, shape, uses }) =>
      isStandIn ? uses : shape.kind === 'object' && shape.parent ? [this.naming.type(shape.parent.model)] : [],
    )
    // A name for a class can be called only if it is that class, and so has to import it.
    const aliased = this.edges(({ isStandIn, shape, uses }) => (!isStandIn && shape.kind === 'named' ? uses : []))
    const circle = groupOf(connectedGroups(modules, all))
    const knot = groupOf(cycles(modules, (module) => [...needed(module), ...aliased(module)]))
    const wanted = (module: string): string[] =>
      aliased(module).filter((to) => !knot.has(to) || knot.get(to) !== knot.get(module))
    const possible = (module: string): string[] => all(module).filter((to) => circle.get(to) !== circle.get(module))
    const chains = new Map<string, number>()
    /** All that a module brings with it, itself too. A module that brings too much has no entry. */
    const loads = new Map<string, Set<string>>()
    for (const module of connectedGroups(modules, (one) => [...needed(one), ...wanted(one), ...possible(one)]).flat()) {
      const eager = new Set([
        ...needed(module),
        ...wanted(module).filter((to) => chains.get(to)! < MOST_ALIASES),
        ...possible(module).filter((to) => loads.has(to) && chains.get(to)! < LONGEST_CHAIN),
      ])
      this.eager.set(module, eager)
      chains.set(module, 1 + [...eager].reduce((most, to) => Math.max(most, chains.get(to)!), 0))
      if (![...eager].every((to) => loads.has(to))) continue
      const load = new Set([module, ...[...eager].flatMap((to) => [...loads.get(to)!])])
      if ([...load].reduce((sum, one) => sum + this.byModule.get(one)!.length, 0) <= MOST_MODELS) loads.set(module, load)
    }
  }
}

function groupOf(groups: readonly (readonly string[])[]): Map<string, number> {
  return new Map(groups.flatMap((group, index) => group.map((one) => [one, index] as const)))
}

/** File systems and Python do not agree on how other letters than those of ASCII are spelled. */
function moduleName(name: string): string {
  const stem = fileStem(name, '_')
  return /^\w+$/.test(stem) ? `_${stem}` : `_${stem.replace(/\W/g, '')}_${hashOf(name).toLowerCase()}`
}
