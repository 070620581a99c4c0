// Whether a type accepts null is decided as a validator decides it, apart from all merging.
import { isBareRef, localName } from '../ast/queries.ts'
import type { Nested, Type } from '../ast/type.ts'
import { connectedGroups } from '../collections/graph.ts'
import type { TopLevels } from './top-levels.ts'
import { takesNull, type Choice, type Top } from './top.ts'

/** Undefined where it cannot be known: behind a reference that leads out of the model, or in a circle. */
export type Verdict = boolean | undefined

type Judge = (type: Type) => Verdict

function all(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true
}

function passesChoice({ keyword, members }: Choice, judge: Judge): Verdict {
  const verdicts = members.map(judge)
  const matches = verdicts.filter(Boolean).length
  if (matches > (keyword === 'oneOf' ? 1 : 0)) return keyword === 'anyOf'
  return verdicts.includes(undefined) ? undefined : matches === 1
}

function passesConditions({ not, if: condition, then, else: otherwise }: Nested, judge: Judge): Verdict {
  const [excluded, holds] = [not ? judge(not) : false, condition ? judge(condition) : false]
  const branch = holds ? then : otherwise
  const follows = holds === undefined ? undefined : !condition || !branch || judge(branch)
  return all([excluded === undefined ? undefined : !excluded, follows])
}

/** Whether null passes a resolved type, leaving aside the type's own `nullable`. `ofDef` judges what a reference names. */
export function passesUnflagged(type: Type, ofDef: (name: string | undefined) => Verdict): Verdict {
  const judge: Judge = (inner) => inner.nullable || passesUnflagged(inner, ofDef)
  const own = passesKind(type, judge, ofDef)
  if (own === false || !type.nested) return own
  const { allOf = [], oneOf, anyOf } = type.nested
  return all([
    own,
    ...allOf.map(judge),
    !oneOf || passesChoice({ keyword: 'oneOf', members: oneOf }, judge),
    !anyOf || passesChoice({ keyword: 'anyOf', members: anyOf }, judge),
    passesConditions(type.nested, judge),
  ])
}

function passesKind(type: Type, judge: Judge, ofDef: (name: string | undefined) => Verdict): Verdict {
  if (type.kind === 'ref') return type.base ? judge(type.base) : ofDef(localName(type))
  if (type.kind === 'union') return passesChoice({ keyword: type.any ? 'anyOf' : 'oneOf', members: type.members }, judge)
  if (type.kind === 'obj' || type.kind === 'seq') return type.untyped === true && (type.keywords.enum?.includes(null) ?? true)
  return type.kind === 'any' || type.kind === 'null'
}

/** Judges null against the types of a source. */
export class Nulls {
  private readonly tops: TopLevels
  private readonly named = new Map<string, Verdict>()
  private readonly known = new Map<Type, Verdict>()

  constructor(tops: TopLevels) {
    this.tops = tops
    const edges = new Map([...tops.defs].map(([name, { type }]) => [name, this.defsAboutTheSameValue(type)]))
    const edgesOf = (name: string): string[] => edges.get(name) ?? []
    // What a def depends on comes first, so that a chain of any length needs no recursion.
    for (const group of connectedGroups(tops.defs.keys(), edgesOf)) {
      const verdicts = group.map((name) => tops.defs.get(name) && this.accepts(tops.defs.get(name)!.type))
      group.forEach((name, index) => this.named.set(name, verdicts[index]))
    }
  }

  readonly ofDef = (name: string | undefined): Verdict => (name === undefined ? undefined : this.named.get(name))

  readonly accepts: Judge = (type) => {
    if (isBareRef(type)) return this.ofDef(localName(type))
    if (!this.known.has(type)) this.known.set(type, this.judge(type))
    return this.known.get(type)
  }

  private judge(type: Type): Verdict {
    const { own, inner, conjuncts, nullBy } = this.tops.partsOf(type)
    const literal = all([this.passes(own), !inner || takesNull(inner), ...conjuncts.map(this.accepts)])
    if (nullBy === 'oneOf') return literal === undefined ? undefined : !literal
    if (!nullBy || literal) return literal
    if (nullBy === 'anyOf') return true
    if (passesConditions(own.nested, this.accepts) === false) return false
    if (literal === false) this.tops.remarks.departures.push({ code: 'null-added', node: type, detail: nullBy })
    return true
  }

  private passes(top: Top): Verdict {
    if (!takesNull(top)) return false
    const choices = top.choices.map((choice) => passesChoice(choice, this.accepts))
    return all([...choices, ...top.apart.map(this.accepts), passesConditions(top.nested, this.accepts)])
  }

  private defsAboutTheSameValue(root: Type): string[] {
    const names: string[] = []
    const pending = [root]
    for (const type of pending) {
      if (isBareRef(type)) {
        names.push(localName(type) ?? '')
        continue
      }
      const { own, conjuncts } = this.tops.partsOf(type)
      const { not, if: condition, then, else: otherwise } = own.nested
      const conditions = [not, condition, then, otherwise].filter((part) => part !== undefined)
      for (const part of [...conjuncts, ...own.choices.flatMap(({ members }) => members), ...conditions]) pending.push(part)
    }
    return names
  }
}
