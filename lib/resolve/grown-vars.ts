import type { Var } from '../ast/type.ts'

type Vars = ReadonlyMap<string, Var>

/** Below this many, a copy of the vars costs less than sharing them. */
const FEWEST_SHARED = 32

/** The vars of `first`, and then those of `more`, which has no name of `first`. */
export function appendVars(first: Vars, more: Vars): Vars {
  if (first.size < FEWEST_SHARED) return new Map([...first, ...more])
  return (first instanceof GrownVars && first.isLongest ? first : new GrownVars(newList()).with(first)).with(more)
}

interface List {
  readonly names: string[]
  readonly members: Var[]
  readonly indexes: Map<string, number>
}

function newList(): List {
  return { names: [], members: [], indexes: new Map() }
}

/** The start of a list that only grows. So in a chain of defs that each add vars to the one before, no link copies any. */
class GrownVars implements Vars {
  readonly size: number
  private readonly list: List

  constructor(list: List) {
    this.list = list
    this.size = list.names.length
  }

  get isLongest(): boolean {
    return this.size === this.list.names.length
  }

  /** Only for the longest. */
  with(more: Vars): GrownVars {
    const { names, members, indexes } = this.list
    more.forEach((member, name) => {
      indexes.set(name, names.push(name) - 1)
      members.push(member)
    })
    return new GrownVars(this.list)
  }

  get(name: string): Var | undefined {
    const index = this.list.indexes.get(name) ?? this.size
    return index < this.size ? this.list.members[index] : undefined
  }

  has(name: string): boolean {
    return this.get(name) !== undefined
  }

  forEach(visit: (member: Var, name: string, vars: Vars) => void): void {
    const { names, members } = this.list
    for (let index = 0; index < this.size; index++) visit(members[index]!, names[index]!, this)
  }

  keys(): MapIterator<string> {
    return this.list.names.slice(0, this.size).values()
  }

  values(): MapIterator<Var> {
    return this.list.members.slice(0, this.size).values()
  }

  entries(): MapIterator<[string, Var]> {
    const { names, members } = this.list
    return Array.from({ length: this.size }, (_, index): [string, Var] => [names[index]!, members[index]!]).values()
  }

  [Symbol.iterator](): MapIterator<[string, Var]> {
    return this.entries()
  }
}
