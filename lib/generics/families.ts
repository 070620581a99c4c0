import { isAnnotation } from '../ast/keywords.ts'
import { paramsIn, visitDeep } from '../ast/rewrite-type.ts'
import type { Type } from '../ast/type.ts'
import { groupBy } from '../collections/collections.ts'
import { sharedName, type SharedName } from './family-name.ts'
import { Digests, generalize, type Generalization, type Hole } from './generalize.ts'

export interface Member {
  readonly name: string
  /** Without its own annotations, in which members may differ. */
  readonly type: Type
}

export interface Family extends Generalization {
  readonly members: readonly Member[]
  readonly name: SharedName
}

const FEWEST_MEMBERS = 3
const MOST_HOLES = 2
/** A group is split at most this often, which keeps the search linear. */
const MOST_SPLITS = 12

/** Hashes the candidates into groups by their outermost level, and splits each group until its holes are few. */
export function findFamilies(candidates: readonly Member[]): Family[] {
  const digests = new Digests()
  const search = (groups: Iterable<Member[]>, splits: number): Family[] =>
    [...groups].flatMap((members) => {
      if (members.length < FEWEST_MEMBERS || splits > MOST_SPLITS) return []
      const found = generalize(
        members.map((member) => member.type),
        digests,
      )
      const labels = splitOf(found, digests)
      if (labels) return search(splitBy(members, labels), splits + 1)
      const family = { ...found, members, name: sharedName(members, found.holes) }
      return isWorthFolding(family, digests) ? [family] : []
    })
  return search(groupBy(candidates, ({ type }) => digests.shellOf(type)).values(), 0)
}

function splitBy(members: readonly Member[], labels: readonly unknown[]): Iterable<Member[]> {
  let index = 0
  return groupBy(members, () => labels[index++]).values()
}

function countsOf(labels: readonly unknown[]): number[] {
  return [...groupBy(labels, (label) => label).values()].map((group) => group.length).toSorted((a, b) => b - a)
}

/** A label for each member by which the group must be split, or undefined if it is one family. */
function splitOf({ holes, places }: Generalization, digests: Digests): readonly unknown[] | undefined {
  for (const types of places) {
    // Where nearly all have a list, the list is part of the wrapper.
    const shells = types.map((type) => (digests.of(type).parts.length > 0 ? digests.of(type).shell : -1))
    const [commonest] = countsOf(shells.filter((shell) => shell >= 0))
    if (commonest !== undefined && commonest >= FEWEST_MEMBERS && commonest >= types.length * 0.75) return shells
  }
  const columns = holes.map(({ args }) => {
    const labels = args.map((arg) => digests.of(arg).whole)
    return { args, labels, counts: countsOf(labels) }
  })
  const steadiest = columns.toSorted((a, b) => b.counts[0]! - a.counts[0]!)
  const unfit = steadiest.find(({ args }) => !isTypeHole(args, digests))
  if (columns.length > MOST_HOLES) return steadiest[0]!.labels
  if (unfit) {
    const fits = unfit.args.map((arg) => isArgument(arg) && !isAnnotated(arg))
    return fits.includes(true) && fits.includes(false)
      ? unfit.labels.map((label, index) => (fits[index] ? -1 : label))
      : unfit.labels
  }
  // A second hole is not worth one or two odd members.
  const [steady] = steadiest
  const odd = steady ? steady.labels.length - steady.counts[0]! : 0
  return columns.length > 1 && steady!.counts[0]! >= FEWEST_MEMBERS && odd < FEWEST_MEMBERS ? steady!.labels : undefined
}

/** Members that differ in prose or in an enum's values are no applications of one type. */
function isTypeHole(args: readonly Type[], digests: Digests): boolean {
  const prose = new Set(args.map((arg) => arg.keywords.description))
  const cores = new Set(args.map((arg) => coreOf(arg, digests)))
  return args.every(isArgument) && prose.size <= 2 && cores.size > 1
}

/** The same for types that differ only in their format, constraints or nullability. */
function coreOf(type: Type, digests: Digests): number {
  return digests.of({ ...type, keywords: {}, nullable: undefined, spelling: undefined }).whole
}

function isAnnotated(type: Type): boolean {
  return Object.keys(type.keywords).some(isAnnotation)
}

/** What fits into a line: a reference, a scalar, a list or map of one, or a small object without prose. */
function isArgument(type: Type): boolean {
  let size = 0
  visitDeep(type, (node) => {
    const isPlain = !['enum', 'const', 'union', 'never'].includes(node.kind) && !(node.kind === 'obj' && (node.mix ?? node.adt))
    const isBulky = node.keywords.example !== undefined || (node !== type && isAnnotated(node))
    size += isPlain && !isBulky && !node.extra && !node.spelling?.boolean ? 1 : Infinity
  })
  return size <= 4
}

function isWorthFolding({ body, holes, name }: Family, digests: Digests): boolean {
  if (holes.length === 0) return false
  const applications = new Set(holes[0]!.args.map((_, index) => holes.map(({ args }) => coreOf(args[index]!, digests)).join()))
  const { vars, fixed } = countVars(body)
  if (applications.size < FEWEST_MEMBERS || vars === 0) return false
  // `PetList` around `Pet` says that it is a wrapper, however little else there is.
  if (name.words.length > 0 && name.holdsArgs) return true
  if (!holes.every(holdsNamedTypes)) return name.words.length > 0 && fixed >= 2
  return name.words.length > 0 ? fixed >= holes.length : fixed >= (name.holdsArgs ? 1 : 2 * holes.length)
}

function holdsNamedTypes({ args }: Hole): boolean {
  return args.some((arg) => arg.kind === 'ref' || (arg.kind === 'seq' && arg.item?.kind === 'ref'))
}

/** `fixed` counts the vars and mixes that all members have alike. */
function countVars(body: Type): { vars: number; fixed: number } {
  const found = { vars: 0, fixed: 0 }
  visitDeep(body, (type) => {
    if (type.kind !== 'obj') return
    const types = [...(type.vars?.values() ?? [])].map((member) => member.type)
    found.vars += types.length
    found.fixed += [...types, ...(type.mix ?? [])].filter((member) => paramsIn(member).length === 0).length
  })
  return found
}
