import { isAnnotation, pickKeywords } from '../ast/keywords.ts'
import { paramNamed, simple } from '../ast/queries.ts'
import { changeParts } from '../ast/rewrite-type.ts'
import type { Type } from '../ast/type.ts'
import { isEmpty } from '../collections/collections.ts'
import { equal, fingerprint, Interner } from '../json/equal.ts'

const PLACEHOLDER = simple('any')
const toPlaceholder = (): Type => PLACEHOLDER

interface Digest {
  /** The same for types that differ only in the types inside them. */
  readonly shell: number
  /** The same for equal types. */
  readonly whole: number
  readonly parts: readonly Type[]
}

/** Hashes each type once, so that comparing two is comparing two numbers. */
export class Digests {
  private readonly interner = new Interner()
  private readonly known = new Map<Type, Digest>()

  shellOf(type: Type): number {
    const vars = type.kind === 'obj' ? type.vars : undefined
    let text = fingerprint(changeParts(vars ? ({ ...type, vars: undefined } as Type) : type, toPlaceholder))
    // Vars are most of a shell, and all that counts of each is its name and whether it is optional.
    if (vars) text += '<'
    vars?.forEach(({ optional }, name) => (text += `${name.length}${optional ? '?' : '!'}${name}`))
    return this.interner.idOf(text)
  }

  of(type: Type): Digest {
    let digest = this.known.get(type)
    if (digest) return digest
    const parts: Type[] = []
    changeParts(type, (part) => (parts.push(part), part))
    const shell = this.shellOf(type)
    const whole = parts.length === 0 ? shell : this.interner.idOf(`${shell}(${parts.map((part) => this.of(part).whole).join()}`)
    this.known.set(type, (digest = { shell, whole, parts }))
    return digest
  }
}

/** A place, or several that always agree, where the members of a group have different types. */
export interface Hole {
  /** What each member has there, without what all say alike. */
  readonly args: readonly Type[]
  readonly param: string
}

export interface Generalization {
  readonly body: Type
  readonly holes: readonly Hole[]
  /** For each place where the members differ, what each has there. */
  readonly places: readonly (readonly Type[])[]
}

const PARAMS = ['T', 'U']

/** The most specific type that each member is an application of (anti-unification), in one pass over the members. */
export function generalize(members: readonly Type[], digests: Digests): Generalization {
  const holes = new Map<string, Hole>()
  const places: (readonly Type[])[] = []
  const holeFor = (types: readonly Type[]): Type => {
    places.push(types)
    const { common, args } = splitCommon(types)
    const key = args.map((arg) => digests.of(arg).whole).join()
    if (!holes.has(key)) holes.set(key, { args, param: PARAMS[holes.size] ?? '' })
    return { ...paramNamed(holes.get(key)!.param), ...common }
  }
  const unify = (types: readonly Type[]): Type => {
    const all = types.map((type) => digests.of(type))
    if (all.every(({ whole }) => whole === all[0]!.whole)) return types[0]!
    if (!all.every(({ shell }) => shell === all[0]!.shell)) return holeFor(types)
    let index = -1
    return changeParts(types[0]!, () => {
      index++
      return unify(all.map(({ parts }) => parts[index]!))
    })
  }
  return { body: unify(members), holes: [...holes.values()], places }
}

/** Parts what all the types say about the place (its description, that it may be null) from what each is. */
function splitCommon(types: readonly Type[]): { common: Pick<Type, 'keywords' | 'nullable' | 'spelling'>; args: Type[] } {
  const keywords = sharedEntries(
    types.map((type) => type.keywords),
    isAnnotation,
  )
  const spelling = sharedEntries(
    types.map((type) => type.spelling ?? {}),
    (key) => PLACE_SPELLING.includes(key),
  )
  const nullable = types.every((type) => type.nullable) || undefined
  const args = types.map((type) => ({
    ...type,
    nullable: nullable ? undefined : type.nullable,
    keywords: pickKeywords(type.keywords, (key) => !(key in keywords)),
    spelling: unlessEmpty(pickKeywords(type.spelling ?? {}, (key) => !(key in spelling))),
  }))
  return { common: { keywords, nullable, spelling: unlessEmpty(spelling) }, args }
}

/** The notes on how keywords and null are put on a type. They go where those go. */
const PLACE_SPELLING = ['ref', 'null', 'nullAt', 'nullInner']

export function sharedEntries<T extends object>(records: readonly T[], mayShare: (key: string) => boolean): T {
  const first = records[0]!
  return pickKeywords(
    first,
    (key) => mayShare(key) && records.every((record) => equal(record[key as keyof T], first[key as keyof T])),
  )
}

function unlessEmpty<T extends object>(record: T): T | undefined {
  return isEmpty(record) ? undefined : record
}
