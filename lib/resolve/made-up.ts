import { changeParts } from '../ast/rewrite-type.ts'
import type { Type } from '../ast/type.ts'
import type { Defs } from '../generics/apply.ts'
import { Names, withSuffixes } from '../naming/names.ts'
import { pascalCase } from '../naming/words.ts'

const LONGEST_NAME = 120

/** Names for merged types that hold themselves, and so cannot stand inline. Each is named after its place: `ShelfParent`. */
export class MadeUpNames {
  /** In the order in which they were given. */
  readonly given = new Map<Type, string>()
  private readonly defs: Defs
  private survey: { places: Map<Type, string>; names: Names } | undefined

  constructor(defs: Defs) {
    this.defs = defs
  }

  /** `members` are the types of the source that `type` stands for. */
  nameOf(type: Type, members: readonly Type[]): string {
    if (this.given.has(type)) return this.given.get(type)!
    const { places, names } = (this.survey ??= { places: placesInDefs(this.defs), names: new Names(this.defs.keys()) })
    const all = members.flatMap((member) => places.get(member) ?? [])
    return this.given.set(type, names.take(withSuffixes(all.at(-1) ?? 'Merged', all.join()))).get(type)!
  }
}

function placesInDefs(defs: Defs): Map<Type, string> {
  const places = new Map<Type, string>()
  const visit = (type: Type, place: string): Type => {
    places.set(type, place.slice(0, LONGEST_NAME))
    const vars = new Map([...((type.kind === 'obj' && type.vars) || [])].map(([name, member]) => [member.type, name]))
    const step = type.kind === 'seq' ? 'Item' : type.kind === 'map' ? 'Value' : ''
    return changeParts(type, (part) => visit(part, place + (vars.has(part) ? pascalCase(vars.get(part)!) : step)))
  }
  for (const [name, { type }] of defs) visit(type, name)
  return places
}
