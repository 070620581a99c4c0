import type { Api } from '../ast/api.ts'
import { constraintsOf, localName, parentName } from '../ast/queries.ts'
import { rewriteApi } from '../ast/rewrite-api.ts'
import { changeMap, changeParts, update } from '../ast/rewrite-type.ts'
import type { Def, RefType, Type } from '../ast/type.ts'
import { filterMap, isEmpty } from '../collections/collections.ts'
import { problem } from '../diagnostics/catalogue.ts'
import type { Fault } from '../diagnostics/finding.ts'
import { equal, fingerprint } from '../json/equal.ts'
import { capitalize, legalName, shortHash } from '../naming/words.ts'
import { baseOf, inline, rootApplication, substitute, type Defs } from './apply.ts'
import { OverBudget, type Budget } from './budget.ts'
import { instanceName } from './instance-name.ts'

type Args = ReadonlyMap<string, Type> | undefined

/**
 * Where an expanded type came from. It `applies` or `extends` a generic in place, or it is a def that expansion added:
 * the `instance` that references stand for, or a `variant` of a generic ADT that was expanded in place.
 */
export interface Origin {
  readonly how: 'applies' | 'extends' | 'instance' | 'variant'
  readonly generic: string
  readonly args: Args
  /** The type adds vars or conditions to the expansion. */
  readonly isExtended?: boolean
}

export interface Expansion {
  readonly api: Api
  readonly origins: ReadonlyMap<Type, Origin>
  readonly faults: readonly Fault[]
  /** Expands a type that was expanded as a part of the model, such as an argument. Absent where there are faults. */
  readonly expandType?: (type: Type) => Type
}

/** Replaces every application with its expansion, and takes the generics out. `identify` tells arguments apart. */
export function expandGenerics(api: Api, budget: Budget, identify: (type: Type) => string = fingerprint): Expansion {
  return new Expander(api.defs ?? new Map(), budget, identify).expandApi(api)
}

/** A def that is still to be added. `family` has the names of the ADT's other members for the same arguments. */
interface Job {
  readonly name: string
  readonly origin: Origin
  readonly family: Family
  readonly cause: Type
}

type Family = Map<string, string>

class Expander {
  private readonly defs: Defs
  private readonly budget: Budget
  private readonly identify: (type: Type) => string
  private readonly origins = new Map<Type, Origin>()
  private readonly faults: Fault[] = []
  private readonly instances = new Map<string, string>()
  private readonly added = new Set<string>()
  private readonly jobs: Job[] = []
  private depth = 0
  /** The application in the source that is being worked on. */
  private cause: Type | undefined

  constructor(defs: Defs, budget: Budget, identify: (type: Type) => string) {
    this.defs = defs
    this.budget = budget
    this.identify = identify
  }

  expandApi(api: Api): Expansion {
    const { origins, faults } = this
    try {
      const concrete = update(api, { defs: api.defs && filterMap(api.defs, (def) => !def.params) })
      const expanded = rewriteApi(concrete, {
        type: (type, name) => (name === undefined ? this.expand(type) : this.expandDef(type, name)),
      })
      const defs = new Map(expanded.defs)
      for (const job of this.jobs) defs.set(job.name, this.run(job))
      return {
        api: { ...expanded, defs: defs.size > 0 || api.defs?.size === 0 ? defs : undefined },
        origins,
        faults,
        expandType: this.expand,
      }
    } catch (error) {
      if (!(error instanceof OverBudget)) throw error
      return { api, origins, faults: [{ diagnostic: error.diagnostic, node: this.cause ?? api }] }
    }
  }

  private readonly expand = (type: Type): Type => {
    if (type.kind === 'obj' && type.ext) return this.expandInPlace(type, undefined)
    this.budget.checkDepth(++this.depth)
    const expanded = changeParts(type.kind === 'ref' && type.args ? this.refToInstance(type) : type, this.expand)
    this.depth--
    return expanded
  }

  private expandDef(type: Type, name: string): Type {
    return baseOf(type) ? this.expandInPlace(type, name) : this.expand(type)
  }

  private expandInPlace(type: Type, name: string | undefined): Type {
    const base = baseOf(type)!
    const generic = localName(base)
    if (generic === undefined || !this.defs.has(generic)) return type
    this.cause = type
    const { type: content, from } = inline(type, this.defs, this.budget.weigh)
    const family: Family = new Map()
    if (name !== undefined && from?.args) this.enrol(family, from.name, name, { how: 'variant', generic, args: from.args })
    // A copy, so that the origin belongs to this place alone.
    const expanded = { ...this.expand(withFamily(content, family)) }
    const adds = (type.kind === 'obj' && (type.vars ?? type.mix ?? type.adt)) || type.nested || !isEmpty(constraintsOf(type))
    const how = type.kind === 'obj' ? 'extends' : 'applies'
    this.origins.set(expanded, { how, generic, args: base.args, isExtended: Boolean(adds) || undefined })
    return expanded
  }

  private run({ name, origin, family, cause }: Job): Def {
    this.cause = cause
    const body = substitute(this.defs.get(origin.generic)!.type, origin.args)
    this.budget.weigh(body)
    const type = { ...this.expandDef(withFamily(body, family), name) }
    this.origins.set(type, origin)
    return { type }
  }

  private refToInstance(ref: RefType): RefType {
    const generic = localName(ref)
    if (generic === undefined || !this.defs.get(generic)?.params) return ref
    if (this.depth === 1 || !this.cause) this.cause = ref
    const identity = this.identityOf(generic, ref.args)
    if (!this.instances.has(generic + identity)) this.instantiate(this.topmostOf(generic), ref, identity)
    return { ...ref, target: { name: this.instances.get(generic + identity)! }, args: undefined }
  }

  private identityOf(generic: string, args: Args): string {
    const params = this.defs.get(generic)!.params!.toSorted()
    return `<${params.map((param) => (args?.has(param) ? this.identify(args.get(param)!) : '')).join()}>`
  }

  private instantiate(generic: string, cause: RefType, identity: string): void {
    const { args } = cause
    const ordered = this.defs.get(generic)!.params!.flatMap((param) => args?.get(param) ?? [])
    const wanted = instanceName(generic, ordered, identity)
    const family: Family = new Map()
    const origin: Origin = { how: 'instance', generic, args }
    if (this.isApplication(wanted, generic, args) && generic === localName(cause)) family.set(generic, wanted)
    else this.enrol(family, generic, this.addJob(wanted, origin, family), origin)
    for (const [member, name] of family) this.instances.set(member + identity, name)
  }

  /** Whether the author has already written this very instance under its usual name. */
  private isApplication(name: string, generic: string, args: Args): boolean {
    const type = this.defs.get(name)?.type
    const base = type && (rootApplication(type) ?? (type.kind === 'obj' && !type.vars && !type.mix ? type.ext : undefined))
    return localName(base) === generic && equal(base?.args, args) && this.variantsOf(generic).length === 0
  }

  /** Adds a def for each variant of a generic ADT, named after the instance: `ResultOk` under `TreeResult` is `TreeResultOk`. */
  private enrol(family: Family, generic: string, name: string, origin: Origin): void {
    family.set(generic, name)
    for (const [parent, parentInstance] of family) {
      for (const variant of this.variantsOf(parent)) {
        if (family.has(variant)) continue
        const wanted = legalName(parentInstance + capitalize(variant.startsWith(parent) ? variant.slice(parent.length) : variant))
        family.set(variant, this.addJob(wanted, { ...origin, generic: variant }, family))
      }
    }
  }

  private addJob(wanted: string, origin: Origin, family: Family): string {
    let name = wanted
    if (this.defs.has(name)) {
      const remedy = `An application of ${origin.generic} gets this name. Rename the def, or make it that application.`
      this.faults.push({ diagnostic: problem('duplicate-name', 'types', name, remedy), node: this.defs.get(name)!.type })
    }
    while (this.added.has(name)) name += `_${shortHash(origin.generic + this.identityOf(origin.generic, origin.args))}`
    this.added.add(name)
    this.jobs.push({ name, origin, family, cause: this.cause! })
    return name
  }

  private variantsOf(generic: string): string[] {
    const { type } = this.defs.get(generic)!
    const names = type.kind === 'obj' ? [...(type.adt?.variants.values() ?? [])].flatMap((ref) => localName(ref) ?? []) : []
    return names.filter((name) => this.defs.get(name)?.params && parentName(this.defs.get(name)!) === generic)
  }

  /** The topmost generic ADT that has this generic among its variants, or else the generic itself. */
  private topmostOf(generic: string): string {
    let topmost = generic
    for (let steps = 0; steps < this.defs.size; steps++) {
      const parent = parentName(this.defs.get(topmost)!)
      if (parent === undefined || !this.defs.has(parent) || !this.variantsOf(parent).includes(topmost)) break
      topmost = parent
    }
    return topmost
  }
}

/** Points an instance's parent and variants at the instances of its own family. */
function withFamily(type: Type, family: Family): Type {
  if (type.kind !== 'obj' || family.size < 2) return type
  const join = <T extends Type>(ref: T): T => {
    const name = family.get(localName(ref) ?? '')
    return name === undefined ? ref : { ...ref, target: { name }, args: undefined }
  }
  const { mix, adt } = type
  return { ...type, mix: mix?.with(0, join(mix[0]!)), adt: adt && { ...adt, variants: changeMap(adt.variants, join) } }
}
