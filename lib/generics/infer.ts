import type { Api } from '../ast/api.ts'
import { isAnnotation, NO_KEYWORDS, pickKeywords } from '../ast/keywords.ts'
import { annotationsOf, constraintsOf, localName, refTo } from '../ast/queries.ts'
import { visitDeep } from '../ast/rewrite-type.ts'
import type { Def, Type } from '../ast/type.ts'
import { byText } from '../collections/collections.ts'
import { findFamilies, type Family, type Member } from './families.ts'
import { GenericNames } from './family-name.ts'
import { sharedEntries } from './generalize.ts'

export interface InferOptions {
  /** Whether OpenAPI is to get hints for the generics; without, it comes back as it was. */
  readonly hints: boolean
  /** Whether an object names its generic under `ext`, as Trust's own tool needs, and is not the application itself. */
  readonly extending: boolean
}

/** Folds each family of defs that are the same but for one or two types into a generic and its applications. */
export function inferGenerics(api: Api, { hints, extending }: InferOptions): Api {
  if (!api.defs) return api
  const families = findFamilies(candidatesIn(api.defs))
  if (families.length === 0) return api
  const names = new GenericNames(api.defs.keys())
  const replaced = new Map<string, [string, Def][]>()
  // The larger family gets the plainer name.
  for (const family of families.toSorted(
    (a, b) => b.members.length - a.members.length || byText(a.members[0]!.name, b.members[0]!.name),
  )) {
    const name = names.take(family.name, family.body)
    const { generic, applications } = fold(family, name, api.defs, extending)
    family.members.forEach((member, index) => replaced.set(member.name, [[member.name, applications[index]!]]))
    replaced.get(family.members[0]!.name)!.unshift([name, hints ? generic : { ...generic, spelling: { hints: 'none' } }])
  }
  return { ...api, defs: new Map([...api.defs].flatMap(([name, def]) => replaced.get(name) ?? [[name, def] as const])) }
}

/** Defs with a structure of their own that are in no ADT and have nothing generic yet. */
function candidatesIn(defs: ReadonlyMap<string, Def>): Member[] {
  const variants = new Set<string | undefined>()
  for (const { type } of defs.values()) {
    if (type.kind === 'obj' && type.adt?.choice === 'open')
      for (const variant of type.adt.variants.values()) variants.add(localName(variant))
  }
  const members: Member[] = []
  for (const [name, { type, params }] of defs) {
    const hasStructure = type.kind === 'obj' ? type.vars?.size : type.kind === 'seq' || type.kind === 'map' || type.nested?.allOf
    if (hasStructure && !params && !variants.has(name) && isPlain(type))
      members.push({ name, type: { ...type, keywords: constraintsOf(type) } })
  }
  return members
}

function isPlain(type: Type): boolean {
  let plain = true
  visitDeep(type, (node) => {
    if (node.kind === 'obj' ? (node.ext ?? node.adt) : node.kind === 'ref' && node.args) plain = false
  })
  return plain
}

function fold(
  { members, body, holes }: Family,
  name: string,
  defs: ReadonlyMap<string, Def>,
  extending: boolean,
): { generic: Def; applications: Def[] } {
  const annotations = members.map((member) => annotationsOf(defs.get(member.name)!.type))
  const shared = sharedEntries(annotations, isAnnotation)
  const applications = members.map((_, index): Def => {
    const ref = refTo(name, new Map(holes.map(({ param, args }) => [param, args[index]!])))
    const keywords = pickKeywords(annotations[index] ?? NO_KEYWORDS, (key) => !(key in shared))
    return { type: body.kind === 'obj' && extending ? { kind: 'obj', ext: ref, keywords } : { ...ref, keywords } }
  })
  return {
    generic: { type: { ...body, keywords: { ...body.keywords, ...shared } }, params: holes.map(({ param }) => param) },
    applications,
  }
}
