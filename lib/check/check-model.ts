import type { Api, Exchange, Section } from '../ast/api.ts'
import { localName, refTo } from '../ast/queries.ts'
import { rewriteApi } from '../ast/rewrite-api.ts'
import { visitDeep } from '../ast/rewrite-type.ts'
import type { Def, ObjType, RefType, Target, Type } from '../ast/type.ts'
import { byText } from '../collections/collections.ts'
import { problem } from '../diagnostics/catalogue.ts'
import type { Fault } from '../diagnostics/finding.ts'
import { baseOf, type Defs } from '../generics/apply.ts'
import { Budget, OverBudget } from '../generics/budget.ts'
import { checkArgs, checkEndless, checkExt, type ModelFault } from './check-generics.ts'
import { checkHeaders, checkOverlap } from './check-traits.ts'
import { expandGenerics } from '../generics/expand.ts'
import { cycles } from '../collections/graph.ts'
import { traitNames, Traits } from '../traits/expand.ts'
import { nearest } from '../naming/words.ts'

/** The model of another file, by the `src` that names it in the model `from`. */
export type OtherFiles = (src: string, from: Api) => Api | undefined

/** Finds what only the whole model shows: names that lead nowhere, wrong arguments, circles. */
export function checkModel(api: Api, others?: OtherFiles): ModelFault[] {
  const defs: Defs = api.defs ?? new Map()
  const faults: ModelFault[] = []
  const extending: ObjType[] = []
  const mixers: Exchange[] = []
  let applies = false
  const checkTarget = (node: object, target: Target, section: Section): unknown => {
    const home = target.src === undefined ? api : others?.(target.src, api)
    if (target.name === undefined || !home) return undefined
    const found = sectionOf(home, section)?.get(target.name)
    if (!found) faults.push(dangling(node, target, section, home, faults.length < MOST_SUGGESTIONS))
    return found
  }
  const checkRef = (ref: RefType): void => {
    const def = checkTarget(ref, ref.target, 'defs') as Def | undefined
    if (def && (def.params || ref.args)) faults.push(...checkArgs(ref, def))
    applies ||= ref.args !== undefined
  }
  const checkType = (type: Type): void => {
    if (type.kind === 'ref') checkRef(type)
    if (type.kind !== 'obj' || !type.ext) return
    checkRef(type.ext)
    extending.push(type)
  }
  rewriteApi(api, {
    type(type) {
      visitDeep(type, checkType)
      return type
    },
    part(part, section) {
      if (part.kind === 'reference' && section) checkTarget(part, part.target, section)
      if (part.kind === 'pathItem' && part.target) checkTarget(part.target, part.target, 'ops')
      if ((part.kind === 'operation' || part.kind === 'pathItem' || part.kind === 'trait') && part.traits) {
        for (const target of part.traits) checkTarget(target, target, 'traits')
        mixers.push(part)
      }
      return part
    },
  })
  const circles = [...mixCycles(api, others), ...traitCycles(api), ...(applies || extending.length > 0 ? checkEndless(defs) : [])]
  if (applies && faults.length + circles.length === 0) circles.push(...expandedMixCycles(api))
  return [...faults, ...circles, ...checkExpansions(api, circles.length > 0 ? [] : extending, mixers)]
}

/** Each suggestion compares a name with all others, and past this many nobody reads them. */
const MOST_SUGGESTIONS = 200

const SECTIONS: readonly Section[] = ['defs', 'params', 'bodies', 'responses', 'headers', 'traits']

export function sectionOf(api: Api, section: Section): ReadonlyMap<string, object> | undefined {
  return section === 'ops' ? api.paths?.items : api[section]
}

function dangling(node: object, target: Target, section: Section, home: Api, suggests: boolean): ModelFault {
  const name = target.name!
  const near = suggests ? nearest(name, sectionOf(home, section)?.keys() ?? []) : undefined
  const elsewhere = SECTIONS.find((other) => sectionOf(home, other)?.has(name))
  const meant = near === undefined ? elsewhere && `${elsewhere}.${name}` : `${section}.${near}`
  return {
    diagnostic: problem('dangling-path', `${section}.${name}`, meant, target.src),
    node,
    path: ['path'],
    onValue: true,
    wanted: section,
  }
}

/** A def with the model that it stands in. */
interface Placed {
  readonly name: string
  readonly type: Type
  readonly home: Api
}

/** Each circle is reported once, by the file that has the mix with the first name. */
function mixCycles(api: Api, others: OtherFiles | undefined): Fault[] {
  const known = new Map<Def, Placed>()
  const find = (ref: Type | undefined, from: Api): Placed[] => {
    const { name, src } = ref?.kind === 'ref' ? ref.target : { name: undefined, src: undefined }
    const home = src === undefined ? from : others?.(src, from)
    const def = name === undefined ? undefined : home?.defs?.get(name)
    if (def && !known.has(def)) known.set(def, { name: name!, type: def.type, home: home! })
    return def ? [known.get(def)!] : []
  }
  const mixOf = ({ type }: { type: Type }): readonly Type[] => (type.kind === 'obj' && type.mix) || []
  const edgesOf = (def: Placed): Placed[] => [...mixOf(def), baseOf(def.type) ?? def.type].flatMap((next) => find(next, def.home))
  const starts = [...(api.defs ?? [])].flatMap(([name, def]) => (mixOf(def).length > 0 ? find(refTo(name), api) : []))
  return cycles(starts, edgesOf).flatMap((group) => {
    const members = new Set(group)
    const mixes = group.flatMap((def) =>
      mixOf(def)
        .filter((member) => members.has(find(member, def.home)[0]!))
        .map((node) => ({ def, node })),
    )
    const [first] = mixes.toSorted((a, b) => byText(a.def.name, b.def.name))
    const diagnostic = problem(
      'mix-cycle',
      group.map((def) => def.name),
    )
    return first?.def.home === api ? [{ diagnostic, node: first.node, path: ['path'], onValue: true }] : []
  })
}

/** A generic that mixes its parameter closes a circle only once that is filled in. */
function expandedMixCycles(api: Api): Fault[] {
  const isOpen = (member: Type): boolean => member.kind === 'param' || (member.kind === 'ref' && member.args !== undefined)
  const mixesParam = [...(api.defs?.values() ?? [])].some(({ type }) => type.kind === 'obj' && type.mix?.some(isOpen))
  const expansion = mixesParam ? expandGenerics(api, new Budget()) : undefined
  return expansion?.faults.length === 0 ? mixCycles(expansion.api, undefined) : []
}

function traitCycles({ traits }: Api): Fault[] {
  const groups = cycles(traits?.keys() ?? [], (name) => traitNames(traits?.get(name) ?? {}))
  return groups.map((group) => ({ diagnostic: problem('mix-cycle', group), node: traits!.get(group[0]!)!, path: ['mix'] }))
}

function checkExpansions(api: Api, extending: readonly ObjType[], mixers: readonly Exchange[]): Fault[] {
  const budget = new Budget()
  try {
    const traits = new Traits(api, budget)
    const defs: Defs = api.defs ?? new Map()
    return [
      ...extending.flatMap((type) => (defs.has(localName(type.ext) ?? '') ? checkExt(type, type.ext!, defs, budget) : [])),
      ...mixers.flatMap((mixer) => [...checkOverlap(mixer, traits), ...checkHeaders(mixer, traits)]),
    ]
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error
    return [{ diagnostic: error.diagnostic, node: extending[0] ?? api }]
  }
}
