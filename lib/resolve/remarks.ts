import type { Type } from '../ast/type.ts'
import { addNew } from '../collections/collections.ts'
import type { Blames, Merging } from './merging.ts'
import type { Top } from './top.ts'

/** Two types of the source that nothing can satisfy at once. */
export interface Conflict {
  readonly cause: string
  readonly first: Type
  readonly second: Type
}

/** A place where the resolved model follows what an author means, and not what a validator makes of it. */
export interface Departure {
  readonly code: 'closed-parent' | 'null-added' | 'enum-mismatch'
  readonly node: Type
  /** For `closed-parent`, the closed object. */
  readonly related?: Type
  /** The var that is kept, the keyword that adds null, or what became of the values. */
  readonly detail: string
}

/** What resolving has to say about a model. */
export class Remarks {
  readonly conflicts: Conflict[] = []
  readonly departures: Departure[] = []
  /** Defs that extend themselves. They are left as references. */
  readonly circles: string[][] = []
  private isQuiet = false

  /** Runs `work` without reporting what cannot be satisfied, as for a member of a union that may simply never match. */
  quietly<T>(work: () => T): T {
    const before = this.isQuiet
    this.isQuiet = true
    const result = work()
    this.isQuiet = before
    return result
  }

  /** Takes what the merge of two top levels finds. */
  about(a: Top, b: Top): Omit<Merging, 'both'> {
    const clash: Merging['clash'] = (cause, blames) => {
      if (this.isQuiet) return
      const { one, other, isInOrder } = blame(a, b, blames)
      this.conflicts.push(isInOrder ? { cause, first: one, second: other } : { cause, first: other, second: one })
    }
    const keepsVar: Merging['keepsVar'] = (name, isRequired, blames) => {
      if (isRequired && !this.isQuiet) return clash(`one allows no further properties, and the other requires "${name}"`, blames)
      const { one, other } = blame(a, b, blames)
      this.departures.push({ code: 'closed-parent', node: other, related: one, detail: name })
    }
    return { clash, keepsVar }
  }
}

function blame(a: Top, b: Top, blames: Blames): { one: Type; other: Type; isInOrder: boolean } {
  const [ofA, ofB] = [schemasBehind(a), schemasBehind(b)]
  const one = [...ofA, ...ofB].find(blames[0]) ?? ofA[0] ?? ofB[0]!
  const other = [...ofB, ...ofA].find((top) => top.from !== one.from && blames[1](top)) ?? ofB[0] ?? one
  return { one: one.from as Type, other: other.from as Type, isInOrder: ofA.includes(one) }
}

/** The top levels of the single schemas that one was merged from, the nearest first. */
function schemasBehind(merged: Top): Top[] {
  const found: Top[] = []
  const pending = [merged]
  const seen = new Set<Top>()
  for (let top = pending.pop(); top; top = pending.pop()) {
    if (!addNew(seen, top)) continue
    if ('kind' in top.from) found.push(top)
    else pending.push(...top.from)
  }
  return found
}
