// Names the place of a difference, from the nearest def.
import type { Api } from '../../ast/api.ts'
import { localName } from '../../ast/queries.ts'
import type { Type } from '../../ast/type.ts'
import { addNew } from '../../collections/collections.ts'
import { textOf } from '../../json/json.ts'
import { varOf } from '../../samples/parts.ts'
import { bothOf, otherOf, SIDES, type Both, type Side } from '../sides.ts'
import { propertyStep } from '../words.ts'
import type { Trail } from './evidence.ts'
import type { Difference, Pair, Step } from './pair.ts'

export class Subjects {
  private readonly apis: Both<Api>
  private readonly names = new Map<Type, string>()

  constructor(apis: Both<Api>) {
    this.apis = apis
    for (const side of SIDES)
      for (const [name, { type }] of apis[side].defs ?? []) if (!this.names.has(type)) this.names.set(type, name)
  }

  of({ property, node }: Difference, trail: Trail, root: string): string {
    const def = node && this.names.get(node as Type)
    if (property === undefined) return def ?? this.nameOf(trail, root)
    return this.ownerOf(trail, property, root) + propertyStep(property)
  }

  /** From the nearest def, or else from `root`, which names the payload. */
  nameOf(trail: Trail, root: string): string {
    const { pair, from } = trail
    const holders = this.holdersOf(pair)
    const def = this.defOf(holders, 'new') ?? this.defOf(holders, 'old')
    if (def !== undefined || !from) return def ?? root
    const owner = from.step.to === 'property' ? this.ownerOf(from.trail, from.step.name, root) : this.nameOf(from.trail, root)
    return owner + stepText(from.step)
  }

  /** A def that both sides have is not what changed if, in this place, the other side has something else. */
  private defOf(types: Both<Type>, side: Side): string | undefined {
    const name = this.names.get(types[side])
    const theirs = name === undefined ? undefined : this.apis[otherOf(side)].defs?.get(name)
    return !theirs || theirs.type === types[otherOf(side)] ? name : undefined
  }

  /** The types that a difference of this pair belongs to. What differs between two references to one def is that def's. */
  holdersOf({ types }: Pair): Both<Type> {
    let holders = types
    for (const seen = new Set<Type>(); addNew(seen, holders.new);) holders = this.targetsOf(holders) ?? holders
    return holders
  }

  private targetsOf(references: Both<Type>): Both<Type> | undefined {
    const names = bothOf((side) =>
      references[side].kind === 'ref' && !references[side].base ? localName(references[side]) : undefined,
    )
    if (names.old === undefined || names.new === undefined) return undefined
    const [old, next] = SIDES.map((side) => this.apis[side].defs?.get(names[side]!)?.type)
    if (!old || !next || (names.old !== names.new && this.apis.new.defs?.has(names.old))) return undefined
    const addsNull = (reference: Type, target: Type): boolean => reference.nullable === true && !target.nullable
    return addsNull(references.old, old) === addsNull(references.new, next) ? { old, new: next } : undefined
  }

  /** A property that is inherited belongs to the def that declares it. */
  private ownerOf(trail: Trail, property: string, root: string): string {
    const side = varOf(trail.pair.types.new, property) ? 'new' : 'old'
    const declarer = declarerOf(trail.pair.types[side], property, this.apis[side])
    const [object, api] = [trail.pair.types[otherOf(side)], this.apis[otherOf(side)]]
    return declarer !== undefined && mayInherit(object, declarer, api) ? declarer : this.nameOf(trail, root)
  }
}

function stepText(step: Step): string {
  switch (step.to) {
    case 'property':
      return propertyStep(step.name)
    case 'item':
      return step.isRest ? '[]' : `[${step.index}]`
    case 'value':
      return step.pattern === undefined ? '.*' : `./${step.pattern}/`
    case 'form':
      return step.label && ` (${step.label})`
    default:
      return ` (${textOf(step.tag)})`
  }
}

/** Whether an object is or extends the def of a name, if its side has one. */
function mayInherit(object: Type, name: string, { defs }: Api): boolean {
  const lineage = new Set([object])
  for (const { parents = [] } of lineage) for (const parent of parents) lineage.add(defs?.get(parent)?.type ?? object)
  return !defs?.has(name) || lineage.has(defs.get(name)!.type)
}

function declarerOf(object: Type, property: string, api: Api): string | undefined {
  const own = varOf(object, property)
  let [name, type] = [undefined as string | undefined, object]
  for (const seen = new Set<Type>(); addNew(seen, type);) {
    const parent = type.parents?.find((one) => own && varOf(api.defs?.get(one)?.type ?? own, property) === own)
    if (parent !== undefined) [name, type] = [parent, api.defs!.get(parent)!.type]
  }
  return name
}
