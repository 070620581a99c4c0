// What is said of a value without narrowing it, and the names that generated code has for it.
import type { Api } from '../../ast/api.ts'
import { localName } from '../../ast/queries.ts'
import type { Type } from '../../ast/type.ts'
import { equal } from '../../json/equal.ts'
import { sameValue } from '../../resolve/values.ts'
import { bothOf, SIDES, type Both } from '../sides.ts'
import { changeOf, jsonOf, shown, verbOf } from '../words.ts'
import { behind } from './forms.ts'
import type { Claim, Difference, Opening } from './pair.ts'

const NOTICED: Claim = { level: 'risky', isAccepted: true }

export function compareAnnotations({ types, scope, medium, differences }: Opening): void {
  const { apis, direction } = scope
  const compare = (key: 'default' | 'deprecated' | 'xml', describe: Describe): void => {
    if (types.old.kind !== 'ref' && types.new.kind !== 'ref' && types.old.keywords[key] === types.new.keywords[key]) return
    const holders = bothOf((side) => holderOf(key, types[side], apis[side]))
    const difference = describe(holders.old.keywords, holders.new.keywords)
    if (difference) differences.push({ ...difference, at: holders, node: holders.new })
  }
  compare('default', ({ default: before }, { default: after }) => {
    if (sameValue(before, after)) return undefined
    const message = changeOf('default', before === undefined ? before : shown(before), after === undefined ? after : shown(after))
    // A first default only says what was left unsaid.
    const isRelied = before !== undefined
    const claims = isRelied ? bothOf(() => NOTICED) : {}
    return { kind: `default-${verbOf(before, after)}`, message, detail: message, claims: direction === 'request' ? claims : {} }
  })
  compare('deprecated', (before, after) => deprecation(before.deprecated, after.deprecated))
  if (medium === 'xml')
    compare('xml', ({ xml: before }, { xml: after }) => {
      if (equal(before, after)) return undefined
      const message = changeOf('XML form', before && jsonOf(before), after && jsonOf(after))
      return { kind: 'xml-changed', message, detail: message, claims: bothOf(() => NOTICED) }
    })
  const renaming = renamingOf(
    bothOf((side) => localName(types[side])),
    apis,
  )
  if (renaming) differences.push(renaming)
}

type Describe = (before: Type['keywords'], after: Type['keywords']) => Difference | undefined

/** A reference says what its target does, and that is where a change belongs. */
function holderOf(key: 'default' | 'deprecated' | 'xml', type: Type, api: Api): Type {
  const target = behind(type, api)
  return type.keywords[key] === undefined || equal(type.keywords[key], target.keywords[key]) ? target : type
}

export function deprecation(before = false, after = false): Difference | undefined {
  if (before === after) return undefined
  return after
    ? { kind: 'deprecated', message: 'It is now deprecated.', claims: {} }
    : { kind: 'no-longer-deprecated', message: 'It is no longer deprecated.', claims: {} }
}

/** Two defs in one place are one with a new name, if the old name is gone. */
export function renamingOf(names: Both<string | undefined>, apis: Both<Api>): Difference | undefined {
  if (names.old === undefined || names.new === undefined || names.old === names.new) return undefined
  const defs = bothOf((side) => apis[side].defs?.get(names[side]!))
  if (apis.new.defs?.has(names.old) || SIDES.some((side) => defs[side]?.madeUp)) return undefined
  const message = `The schema ${shown(names.old)} is now called ${shown(names.new)}.`
  const at = bothOf((side) => defs[side]?.type)
  return { kind: 'schema-renamed', message, detail: message, claims: {}, isCodeOnly: true, at, node: at.new }
}
