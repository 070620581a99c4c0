import { NO_KEYWORDS } from '../ast/keywords.ts'
import { isBare } from '../ast/queries.ts'
import type { Type } from '../ast/type.ts'
import { addNew } from '../collections/collections.ts'

/**
 * Types that stand for several others at once, to be merged when they are looked at. The same members give the same type, and
 * no member counts twice. A source has only so many lists of its types, and that is what makes merging recursive types end.
 */
export class Conjunctions {
  /** Each conjunction is a shorter one, or one type, with one more member. */
  private readonly halves = new Map<Type, readonly [rest: Type, last: Type]>()
  private readonly longer = new Map<Type, Map<Type, Type>>()
  private readonly used = new Set<Type>()

  readonly both = (a: Type, b: Type): Type => {
    const never = [a, b].find((type) => type.kind === 'never' && isBare(type))
    return never ?? this.membersOf(b).reduce((all, member) => this.add(all, member), a)
  }

  halvesOf(type: Type): readonly [rest: Type, last: Type] | undefined {
    return this.halves.get(type)
  }

  /** Without recursion: a var that each of a thousand parents repeats has that many. `stop` keeps a start of the list whole. */
  membersOf(type: Type, stop?: (rest: Type) => boolean): Type[] {
    const members: Type[] = []
    let rest = type
    for (let halves = this.halves.get(rest); halves; halves = stop?.(rest) ? undefined : this.halves.get(rest)) {
      members.push(halves[1])
      rest = halves[0]
    }
    return [rest, ...members.toReversed()]
  }

  private add(all: Type, member: Type): Type {
    const known = this.longer.get(all)?.get(member)
    if (known) return known
    this.used.add(all)
    if (!addNew(this.used, member) && this.membersOf(all).includes(member)) return all
    const joined: Type = { kind: 'any', keywords: NO_KEYWORDS }
    this.halves.set(joined, [all, member])
    this.longer.set(all, (this.longer.get(all) ?? new Map<Type, Type>()).set(member, joined))
    return joined
  }
}
