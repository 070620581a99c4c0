import { isEmpty } from '../collections/collections.ts'
import { equal } from '../json/equal.ts'
import type { Api, Body, Dialect, Header, Operation, Param, PathItem, Reference, Response, Trait } from '../ast/api.ts'
import { isAnnotation } from '../ast/keywords.ts'
import { choiceOf, kindOfValues, localName, requiredNames } from '../ast/queries.ts'
import { respell, SPELLINGS } from '../ast/spelling.ts'
import { orderedRequired, usualNull, usualObjectType, usualRef } from '../ast/usual-spelling.ts'
import type { SpellingKey, SpellingValue, Spelling } from '../ast/spelling.ts'
import type { ObjType, Type } from '../ast/type.ts'

/** A generic def, which is the one kind of def with a spelling of its own. */
interface GenericMark {
  readonly kind: 'generic'
  readonly spelling?: Spelling
}

export type Spelled = Type | Param | Header | Body | Response | Reference | Operation | PathItem | Trait | Api | GenericMark

/** The spelling that a file says once, for every node that it applies to. */
export type FileSpelling = { readonly [K in SpellingKey]?: string }

/** Gives a key's usual value for a node, or undefined where the file's note for that key does not reach the node. */
type Rule<N> = readonly [key: SpellingKey, usual: (node: N, dialect: Dialect) => string | undefined]

function when<N>(key: SpellingKey, applies: (node: N, dialect: Dialect) => unknown): Rule<N> {
  return [key, (node, dialect) => (applies(node, dialect) ? SPELLINGS[key][0] : undefined)]
}

const isAnnotated = (type: Type): boolean => Object.keys(type.keywords).some(isAnnotation)
const hasTagAsName = ({ adt }: ObjType): boolean =>
  [...(adt?.variants ?? [])].some(([tag, variant]) => localName(variant) === tag)

const NULL_RULES: readonly Rule<Type>[] = [
  ['null', (type, dialect) => (type.nullable && dialect !== '3.0' ? usualNull(type, dialect) : undefined)],
  when('nullAt', (type, dialect) => type.nullable && dialect !== '3.0'),
  when('notNull', (type, dialect) => dialect === '3.0' && !type.nullable && type.kind !== 'ref' && !type.spelling?.boolean),
]

const REF_RULE: Rule<Type> = [
  'ref',
  (type, dialect) => (isEmpty(type.keywords) && !(type.nullable && dialect === '3.0') ? undefined : usualRef(type, dialect)),
]

const OBJECT_RULES: readonly Rule<ObjType>[] = [
  when('own', (type) => type.mix && type.vars),
  when('inner', (type) => type.mix && type.spelling?.own !== 'beside' && isAnnotated(type)),
  ['objectType', (type, dialect) => (!type.untyped && (type.mix ?? choiceOf(type)) ? usualObjectType(type, dialect) : undefined)],
  when('implicitTags', (type) => type.adt && hasTagAsName(type)),
  when('bareTags', (type) => type.adt?.variants.size && type.spelling?.implicitTags !== 'all'),
  when('requiredOrder', (type) => requiredNames(type).length > 1),
]

type RuleTable = {
  readonly [K in Spelled['kind']]?: readonly Rule<
    Extract<Spelled, { kind: K }> extends never ? Type : Extract<Spelled, { kind: K }>
  >[]
}

/** Within a list, a rule may depend on the keys of the rules before it, and on no later one. */
const RULES: RuleTable = {
  bool: NULL_RULES,
  int: NULL_RULES,
  dec: NULL_RULES,
  str: NULL_RULES,
  any: NULL_RULES,
  seq: NULL_RULES,
  map: NULL_RULES,
  union: NULL_RULES,
  const: NULL_RULES,
  enum: [when('enumType', (type) => kindOfValues(type.values)), ...NULL_RULES],
  obj: [...OBJECT_RULES, ...NULL_RULES],
  ref: [REF_RULE, ...NULL_RULES],
  param: [REF_RULE],
  parameter: [when('optionalParam', (param) => !param.required), when('pathRequired', (param) => param.location === 'path')],
  header: [when('optionalHeader', (header) => !header.required)],
  body: [when('optionalBody', (body) => !body.required)],
  response: [when('description', (response) => response.keywords.description === undefined)],
  trait: [when('hints', () => true), when('traitParams', (trait) => trait.params)],
  generic: [when('hints', () => true)],
}

const NO_RULES: readonly Rule<Spelled>[] = []

function rulesFor(node: Spelled): readonly Rule<Spelled>[] {
  // What is usual for an application depends on its generic, so its notes always stand on the node.
  if ((node.kind === 'obj' && node.ext) || (node.kind === 'ref' && node.args)) return NO_RULES
  return (RULES[node.kind] as readonly Rule<Spelled>[] | undefined) ?? NO_RULES
}

/** Whether two values of a key write a node the same. Required names may be in the order of the vars and sorted too. */
function agree(node: Spelled, key: SpellingKey, a: SpellingValue, b: SpellingValue): boolean {
  return a === b || (key === 'requiredOrder' && node.kind === 'obj' && equal(orderedRequired(node, a), orderedRequired(node, b)))
}

/** The spelling of a node whose own notes are `node.spelling`, in a file with this spelling. */
export function applyFileSpelling(node: Spelled, fileSpelling: FileSpelling, dialect: Dialect): Spelling | undefined {
  let current = node
  for (const [key, usualFor] of rulesFor(node)) {
    const value = current.spelling?.[key] ?? fileSpelling[key]
    const usual = value === undefined ? undefined : usualFor(current, dialect)
    if (usual === undefined) continue
    current = { ...current, spelling: respell(current.spelling, key, agree(current, key, value!, usual) ? undefined : value) }
  }
  return current.spelling
}

/** The notes that must stand on a node for `applyFileSpelling` to give its spelling back. */
export function exceptionsOf(node: Spelled, fileSpelling: FileSpelling, dialect: Dialect): Spelling | undefined {
  let notes = node.spelling
  for (const [key, usualFor] of rulesFor(node)) {
    const shared = fileSpelling[key]
    const usual = shared === undefined ? undefined : usualFor(node, dialect)
    if (usual === undefined) continue
    const value = node.spelling?.[key] ?? usual
    notes = respell(notes, key, agree(node, key, value, shared!) ? undefined : value)
  }
  return notes
}

interface Tally {
  nodes: number
  /** Nodes that need a note when the file has none. */
  noted: number
  /** For each word, the nodes that need none when that is the file's. */
  readonly quiet: Map<string, number>
}

/** Finds the spelling for a file that leaves the fewest notes on nodes. */
export class SpellingSurvey {
  private readonly dialect: Dialect
  private readonly tallies = new Map<SpellingKey, Tally>()

  constructor(dialect: Dialect) {
    this.dialect = dialect
  }

  add(node: Spelled): void {
    for (const [key, usualFor] of rulesFor(node)) {
      const usual = usualFor(node, this.dialect)
      if (usual === undefined) continue
      let tally = this.tallies.get(key)
      if (!tally) this.tallies.set(key, (tally = { nodes: 0, noted: 0, quiet: new Map() }))
      const value = node.spelling?.[key]
      tally.nodes++
      if (value !== undefined) tally.noted++
      const word = key === 'requiredOrder' && agree(node, key, value ?? usual, 'sorted') ? 'sorted' : (value ?? usual)
      if (typeof word === 'string') tally.quiet.set(word, (tally.quiet.get(word) ?? 0) + 1)
    }
  }

  fileSpelling(): FileSpelling {
    const fileSpelling: Partial<Record<SpellingKey, string>> = {}
    for (const [key, { nodes, noted, quiet }] of this.tallies) {
      // One node is not worth a note at the top. But that the source had no hints is a fact about the whole file.
      let fewest = key === 'hints' ? noted : noted - 1
      for (const [word, spared] of quiet) if (nodes - spared < fewest) [fileSpelling[key], fewest] = [word, nodes - spared]
    }
    return fileSpelling
  }
}
