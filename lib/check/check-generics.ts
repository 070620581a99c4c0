import type { Section } from '../ast/api.ts'
import { localName } from '../ast/queries.ts'
import { paramsIn, visitDeep } from '../ast/rewrite-type.ts'
import type { Def, ObjType, RefType, Type } from '../ast/type.ts'
import { append } from '../collections/collections.ts'
import { problem } from '../diagnostics/catalogue.ts'
import type { Fault } from '../diagnostics/finding.ts'
import { connectedGroups, cycles } from '../collections/graph.ts'
import { nearest } from '../naming/words.ts'
import { inline, rootApplication, type Defs } from '../generics/apply.ts'
import type { Budget } from '../generics/budget.ts'

/** A fault with what a reader needs to say it in its own words. */
export interface ModelFault extends Fault {
  /** The section in which a name was not found. */
  readonly wanted?: Section
  /** The def whose arguments are wrong, and how many it was given. */
  readonly generic?: { readonly name: string; readonly params: readonly string[]; readonly given: number }
}

/** A reference must give an argument for each parameter of its def, and no other. */
export function checkArgs(ref: RefType, def: Def): ModelFault[] {
  if (!ref.args && !def.params) return []
  const [generic, params] = [ref.target.name!, def.params ?? []]
  const missing = params.filter((param) => !ref.args?.has(param))
  const surplus = [...(ref.args?.keys() ?? [])].filter((arg) => !params.includes(arg))
  const meant = (arg: string): string | undefined => nearest(arg, missing) ?? (missing.length === 1 ? missing[0] : undefined)
  const misnamed = new Set(surplus.map(meant))
  const faults: Fault[] = [
    ...missing
      .filter((param) => !misnamed.has(param))
      .map((param) => ({
        diagnostic: problem('missing-arg', generic, param),
        node: ref,
        path: [ref.args ? 'args' : 'path'],
      })),
    ...surplus.map((arg) => ({ diagnostic: problem('surplus-arg', generic, arg, meant(arg)), node: ref, path: ['args', arg] })),
  ]
  return faults.map((fault) => ({ ...fault, generic: { name: generic, params, given: ref.args?.size ?? 0 } }))
}

/** `ext` must lead to an object, which must not have a var that the extending object adds. */
export function checkExt(type: ObjType, ext: RefType, defs: Defs, budget: Budget): Fault[] {
  const base = inline({ kind: 'obj', ext, keywords: {} }, defs, type.vars && budget.weigh).type
  if (base.kind === 'param' || base.kind === 'ref') return []
  if (base.kind !== 'obj')
    return [{ diagnostic: problem('not-an-object', ext.target.name!), node: ext, path: ['path'], onValue: true }]
  const remedy = `${ext.target.name} already has this var. Rename or remove the one here.`
  const repeated = [...(type.vars?.keys() ?? [])].filter((name) => base.vars?.has(name))
  return repeated.map((name) => ({
    diagnostic: problem('duplicate-name', 'vars', name, remedy),
    node: type,
    path: ['vars', name],
  }))
}

interface Use {
  readonly from: string
  readonly to: string
  readonly ref: RefType
  /** The generic's content replaces the reference, so that no name can close a circle. */
  readonly inPlace: boolean
  readonly alias: boolean
}

/** Finds generics that contain themselves, or that apply themselves to ever larger arguments. */
export function checkEndless(defs: Defs): Fault[] {
  const uses = [...defs].flatMap(([name, def]) => usesIn(name, def))
  return [...containThemselves(uses), ...growForever(uses)]
}

function usesIn(from: string, def: Def): Use[] {
  const uses: Use[] = []
  const add = (ref: RefType, inPlace: boolean): void => {
    const to = localName(ref)
    if (to !== undefined) uses.push({ from, to, ref, inPlace, alias: ref === def.type && !rootApplication(ref) })
  }
  visitDeep(def.type, (type) => {
    if (type.kind === 'obj' && type.ext) add(type.ext, true)
    else if (type.kind === 'ref' && (type.args || type === def.type)) add(type, type === def.type)
  })
  return uses
}

function containThemselves(uses: readonly Use[]): Fault[] {
  const outgoing = new Map<string, Use[]>()
  for (const use of uses) if (use.inPlace) append(outgoing, use.from, use)
  return cycles(outgoing.keys(), (name) => outgoing.get(name)?.map((use) => use.to) ?? []).flatMap((group) => {
    const members = new Set(group)
    const inside = group.flatMap((name) => outgoing.get(name)!).filter((use) => members.has(use.to))
    // Plain aliases in a circle are valid OpenAPI, and nothing expands them.
    const culprit = inside.find((use) => !use.alias)
    return culprit ? [endless(group, culprit.ref)] : []
  })
}

/** Follows each parameter into the arguments that hold it. A circle with a step that wraps the parameter never ends. */
function growForever(uses: readonly Use[]): Fault[] {
  const slot = (def: string, param: string): string => JSON.stringify([def, param])
  const flows = uses.flatMap((use) =>
    [...(use.ref.args ?? [])].flatMap(([param, arg]) =>
      paramsIn(arg).map((own) => ({ use, from: slot(use.from, own), to: slot(use.to, param), wraps: wrapsParam(arg) })),
    ),
  )
  const edges = new Map<string, string[]>()
  for (const flow of flows) append(edges, flow.from, flow.to)
  const groupOf = new Map<string, string[]>()
  for (const group of connectedGroups(edges.keys(), (node) => edges.get(node) ?? []))
    for (const node of group) groupOf.set(node, group)
  const growing = flows.filter((flow) => flow.wraps && groupOf.get(flow.from) === groupOf.get(flow.to))
  return [...new Set(growing.map((flow) => flow.use))].map((use) => endless([...new Set([use.from, use.to])], use.ref))
}

function wrapsParam(arg: Type): boolean {
  return arg.kind !== 'param' || arg.nested !== undefined
}

function endless(names: readonly string[], ref: RefType): Fault {
  return { diagnostic: problem('endless-generic', names), node: ref, path: ['path'], onValue: true }
}
