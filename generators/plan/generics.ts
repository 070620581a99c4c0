// Finds the defs that are just a generic with its arguments. Any other instance stays a model of its own.
import type { Def } from '../../lib/ast/type.ts'
import { isOnCycle } from '../../lib/collections/graph.ts'
import { filterMap, mapValues } from '../../lib/collections/collections.ts'
import type { Lowering } from './lower.ts'
import { isProbeHelper, type Generics } from './probes.ts'
import type { Named, Shape } from './shape.ts'
import { baseKey } from './tags.ts'
import { changeParts, isSame, namesIn, paramsIn, substitute, visitDeep } from './walk.ts'

/** A def, or a generic, before it has a name. */
export interface Entry {
  readonly shape: Shape
  readonly params: readonly string[]
  /** The def that it comes from, unless resolving made that up. */
  readonly def?: string
  /** Those whose fields it inherits. */
  readonly parents?: readonly string[]
}

interface Instance {
  readonly generic: string
  readonly params: readonly string[]
  readonly args: readonly Shape[]
  /** Nothing but its use gave it a name. */
  readonly isMadeUp: boolean
  /** The generic has other parameters too, which make no difference to it. */
  readonly isPartial?: boolean
}

export class Folding {
  private readonly shapes: ReadonlyMap<string, Shape>
  private readonly defs: ReadonlyMap<string, Def>
  private readonly instances = new Map<string, Instance>()
  /** For each generic, its instance for its own parameters. */
  private readonly probes = new Map<string, string>()
  /** The defs that exist only because of a probe. */
  private readonly open: ReadonlySet<string>
  /** The generics of which an instance has turned out to be something else. */
  private readonly doubted = new Set<string>()
  private folded = new Map<Shape, Shape>()

  constructor(shapes: ReadonlyMap<string, Shape>, lowering: Lowering, generics: Generics) {
    this.shapes = shapes
    this.defs = lowering.defs
    for (const [name, def] of generics.size > 0 ? this.defs : []) this.addInstance(name, def, lowering, generics)
    this.open = generics.size > 0 ? this.findOpen() : new Set()
    this.dropUnusedParams()
    while (this.dropUnsound()) this.folded = new Map()
  }

  /** The defs and the generics, in the order of the description. */
  entries(): Map<string, Entry> {
    const entries = new Map<string, Entry>()
    const addGeneric = (generic: string): void => {
      const probe = this.probes.get(generic)!
      const { params, isPartial } = this.instances.get(probe)!
      entries.set(generic, {
        shape: this.fold(this.shapes.get(probe)!),
        params,
        def: isPartial || this.isRefuted(generic) || generic.includes('\0') ? undefined : generic,
      })
    }
    for (const [key, shape] of this.shapes) {
      const [def, instance] = [this.defs.get(key), this.instances.get(key)]
      if (instance && !entries.has(instance.generic)) addGeneric(instance.generic)
      if (this.open.has(key) || isProbeHelper(key) || instance?.isMadeUp) continue
      const own = instance ? { ...this.application(instance), doc: shape.doc, source: shape.source } : this.fold(shape)
      entries.set(key, { shape: own, params: [], def: def && !def.madeUp ? key : undefined, parents: def?.type.parents })
    }
    return entries
  }

  /** The shape with an application in place of each instance that has no name of its own. */
  readonly fold = (shape: Shape): Shape => {
    if (this.instances.size === 0) return shape
    let folded = this.folded.get(shape)
    if (folded) return folded
    const instance = shape.kind === 'named' ? this.instances.get(shape.model) : undefined
    folded = instance?.isMadeUp ? { ...shape, ...this.application(instance) } : changeParts(shape, this.fold)
    this.folded.set(shape, folded)
    return folded
  }

  /** The body of a generic that fits none of its instances is not what its author meant, and is left out unless something uses it. */
  private isRefuted(generic: string): boolean {
    return this.doubted.has(generic) && ![...this.instances].some(([key, one]) => one.generic === generic && !this.open.has(key))
  }

  private application({ generic, args }: Instance): Named {
    return { kind: 'named', model: generic, args: args.length > 0 ? args.map(this.fold) : undefined }
  }

  private addInstance(name: string, { type: { origin }, madeUp = false }: Def, lowering: Lowering, generics: Generics): void {
    const params = origin && !origin.extended ? generics.get(origin.generic) : undefined
    if (!origin || !params?.every((param) => origin.args.has(param))) return
    const args = params.map((param) => lowering.shape(origin.args.get(param)!))
    const isProbe = args.every((arg, index) => arg.kind === 'param' && arg.name === params[index] && !arg.nullable)
    const add = (key: string, generic: string, isMadeUp: boolean): void => {
      this.instances.set(key, { generic, params, args, isMadeUp })
      if (isProbe) this.probes.set(generic, key)
    }
    add(name, origin.generic, madeUp)
    if (this.shapes.has(baseKey(name))) add(baseKey(name), baseKey(origin.generic), true)
  }

  private findOpen(): Set<string> {
    const open = new Set<string>()
    const madeUp = filterMap(this.shapes, (_, key) => this.defs.get(key)?.madeUp ?? true)
    const parts = mapValues(madeUp, (shape, key) => [shape, ...(this.instances.get(key)?.args ?? [])])
    const isOpen = (shape: Shape): boolean => paramsIn(shape).size > 0 || [...namesIn(shape)].some((name) => open.has(name))
    for (let size = -1; size < open.size;) {
      size = open.size
      for (const [key, shapes] of parts) if (!open.has(key) && shapes.some(isOpen)) open.add(key)
    }
    return open
  }

  /** Each variant of a generic ADT has all its parameters, and compilers complain of those that it does not use. */
  private dropUnusedParams(): void {
    const used = mapValues(this.probes, () => new Set<string>())
    const collect = (shape: Shape, into: Set<string>): void =>
      visitDeep(shape, (part) => {
        if (part.kind === 'param') into.add(part.name)
        const instance = part.kind === 'named' && this.open.has(part.model) ? this.instances.get(part.model) : undefined
        for (const [index, arg] of instance?.args.entries() ?? [])
          if (used.get(instance!.generic)?.has(instance!.params[index]!)) collect(arg, into)
      })
    const total = (): number => [...used.values()].reduce((sum, { size }) => sum + size, 0)
    for (let before = -1; before < total();) {
      before = total()
      for (const [generic, probe] of this.probes) collect(this.shapes.get(probe)!, used.get(generic)!)
    }
    for (const [key, instance] of this.instances) {
      const isUsed = (_: unknown, index: number): boolean => used.get(instance.generic)?.has(instance.params[index]!) ?? true
      if (!instance.params.every(isUsed))
        this.instances.set(key, {
          ...instance,
          params: instance.params.filter(isUsed),
          args: instance.args.filter(isUsed),
          isPartial: true,
        })
    }
  }

  /** Gives whether any instance went. Those that hold it then have to be looked at again. */
  private dropUnsound(): boolean {
    const bodies = mapValues(this.probes, (probe) => this.bodyOf(probe))
    const unsound = [...this.instances].filter(([key, instance]) => !this.isSound(key, instance, bodies.get(instance.generic)))
    for (const [key, { generic }] of unsound) {
      this.instances.delete(key)
      this.doubted.add(generic)
    }
    return unsound.length > 0
  }

  /** Undefined where resolving has merged a parameter away, or has put it into a def of its own. */
  private bodyOf(probe: string): Shape | undefined {
    const instance = this.instances.get(probe)
    const body = instance && this.fold(this.shapes.get(probe)!)
    const isWhole =
      body && paramsIn(body).size === instance.params.length && ![...namesIn(body)].some((name) => this.open.has(name))
    return isWhole ? body : undefined
  }

  private isSound(key: string, instance: Instance, body: Shape | undefined): boolean {
    if (!body) return false
    const expected = substitute(body, instance.params, instance.args.map(this.fold))
    if (
      !isSame({ ...expected, nullable: undefined }, { ...this.fold(this.shapes.get(key)!), nullable: undefined }, this.sameNames)
    )
      return false
    // Compilers refuse `type A = List<A>`, and take it once it is written out.
    return body.kind === 'object' || !isOnCycle(key, (name) => this.namesAtOnce(name))
  }

  private namesAtOnce(key: string): Iterable<string> {
    const [shape, instance] = [this.shapes.get(key), this.instances.get(key)]
    if (!shape || shape.kind === 'object') return []
    return instance
      ? instance.args.flatMap((arg) => [...namesIn(arg)])
      : shape.kind === 'union' || shape.kind === 'named'
        ? namesIn(shape)
        : []
  }

  /** An application is the same as an instance that has a name. */
  private readonly sameNames = (a: Named, b: Named): boolean => {
    const [application, named] = this.instances.has(b.model) ? [a, b] : [b, a]
    const instance = this.instances.get(named.model)
    return instance !== undefined && isSame({ ...application, nullable: undefined }, this.application(instance))
  }
}
