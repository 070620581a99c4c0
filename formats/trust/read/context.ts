import type { Dialect, Operation, Section } from '../../../lib/ast/api.ts'
import { applyFileSpelling, type FileSpelling } from '../../../lib/spelling/file-spelling.ts'
import { withSource } from '../../../lib/diagnostics/trace.ts'
import { isSpellingKey, isSpellingValue, NAMES, SPELLINGS, type Spelling } from '../../../lib/ast/spelling.ts'
import { type Spelled } from '../../../lib/spelling/file-spelling.ts'
import type { Def, RefType, Target, Type } from '../../../lib/ast/type.ts'
import { isEmpty, type Mutable } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { isString, kindOf, type JsonMap } from '../../../lib/json/json.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { doubtPointer } from '../advice/doubts.ts'
import type { Defaults } from '../notation.ts'
import type { Entries, Form } from './entries.ts'

/** Where a type stands. */
export interface Place {
  /** Keys that the place has beside the type's own, such as `opt` on a var. */
  readonly keys?: readonly string[]
  /** The param, body or response whose keys the type's stand among. A misspelled key may be one of those. */
  readonly holder?: Form
  /** The name of the def that the type is. */
  readonly def?: string
  /** For a variant: the reference to its parent, and whether that states no `type`. */
  readonly parent?: { readonly ref: RefType; readonly untyped: boolean }
}

/** A def with the variants that stand inside it. They share their type parameters, which are known only once all are read. */
export interface Family {
  readonly members: Mutable<Def>[]
  /** The references between the members. */
  readonly links: Mutable<RefType>[]
  isGeneric: boolean
  /** The parameters that the def's key names. */
  readonly declared: readonly string[] | undefined
}

/** An operation of format 1 that says nothing of its responses. */
export interface Silent {
  readonly operation: Mutable<Operation>
  readonly entries: Entries
  /** The traits that `ALL` mixes. */
  readonly shared: readonly Target[] | undefined
}

export interface ReadContext {
  /** For the constructs that hold other types. */
  readonly readType: (entries: Entries, cx: ReadContext, place?: Place) => Type
  /** Whether the file is in format 2. */
  readonly isShort: boolean
  /** Whether a prefix is put before each path. */
  readonly hasRelativePaths: boolean
  readonly dialect: Dialect
  readonly defaults: Defaults
  readonly fileSpelling: FileSpelling
  readonly findings: Finding[]
  readonly trace: boolean
  /** The `defs` of the file as they are written, by name. */
  readonly written: JsonMap
  /** The defs that have been read, with the variants that stood inside them. */
  readonly defs: Map<string, Def>
  /** Work that needs all defs, such as comparing a variant with the def that it also stands as. */
  readonly afterDefs: (() => void)[]
  /** The names on the way to the current node, from which a nameless ADT gets one. */
  readonly trail: string[]
  readonly operationNames: Set<string>
  /** The targets that may be in another file. */
  readonly foreign: Target[]
  readonly silent: Silent[]
  /** The references that have arguments by position. */
  readonly applications: RefType[]
  /** The targets that have a `/` in their name. */
  readonly slashed: Target[]
  /** The def that is being read. Absent outside `defs`. */
  family?: Family
}

export function traced<T extends object>(node: T, { site }: Entries, cx: ReadContext): T {
  return cx.trace ? withSource(node, site) : node
}

/** Ends a node: joins its notes with those that the file says once, and remembers where it stands. */
export function settle<T extends Spelled>(node: Mutable<T>, entries: Entries, cx: ReadContext): T {
  if (node.spelling || !isEmpty(cx.fileSpelling)) {
    const spelling = applyFileSpelling(node as T, cx.fileSpelling, cx.dialect)
    if (spelling !== node.spelling) (node as Mutable<Spelled>).spelling = spelling
  }
  return traced(node as T, entries, cx)
}

/** A note that is not in the documented set is ignored with a warning, as a stale one is without. */
export function readSpelling(entries: Entries): Spelling | undefined {
  const notes = entries.mapping('spelling')
  if (!notes) return undefined
  const spelling: Record<string, unknown> = {}
  for (const [key, value] of notes) {
    if (isSpellingKey(key) && isSpellingValue(key, value)) spelling[key] = value
    else if (!isSpellingKey(key))
      entries.reportIn(notes, problem('unknown-spelling', key, nearest(key, Object.keys(SPELLINGS))), key)
    else {
      const word = isString(value) ? value : kindOf(value)
      const words = SPELLINGS[key].filter((known) => known !== NAMES)
      entries.reportIn(notes, problem('unknown-spelling', `${key}: ${word}`, nearest(word, words)), key, true)
    }
  }
  return isEmpty(spelling) ? undefined : spelling
}

/** Reads `path` and `src`, or `$ref`. All after the first dot of a path is the name. */
export function readTarget(entries: Entries, section: Section | undefined, cx: ReadContext): Target {
  const target = targetIn(entries, section)
  if (target.uri && section === 'defs') entries.doubt(doubtPointer(target.uri, cx.isShort), '$ref')
  if (target.src !== undefined || (target.uri && !target.uri.startsWith('#'))) cx.foreign.push(target)
  if (target.name?.includes('/')) cx.slashed.push(target)
  return target
}

function targetIn(entries: Entries, section: Section | undefined): Target {
  const uri = entries.text('$ref')
  const path = entries.text('path')
  const src = entries.text('src')
  if (uri !== undefined && entries.has('path')) entries.report(problem('conflicting-keys', 'path', '$ref'), '$ref')
  if (uri !== undefined) return { uri: (src ?? '') + uri }
  if (path !== undefined && section && path.startsWith(`${section}.`)) {
    const name = path.slice(section.length + 1)
    return src === undefined ? { name } : { name, src }
  }
  // Trust Spec's own importer writes a pointer to a schema outside `components.schemas` with no `#`.
  if (section === 'defs' && path !== undefined && /^\/(paths|components)\//.test(path)) return { uri: `${src ?? ''}#${path}` }
  if (path !== undefined) entries.reportValue(wrongSection(path, section), 'path')
  else if (!entries.has('path') && !entries.has('$ref')) entries.report(problem('missing-key', 'path', 'this reference'))
  return { uri: '' }
}

function wrongSection(path: string, section: Section | undefined): Finding['diagnostic'] {
  if (!section)
    return problem('unknown-word', path, 'something that "path" can name here', undefined, 'Write "$ref" with a pointer.')
  const name = path.startsWith('#') ? path.slice(path.lastIndexOf('/') + 1) : path.slice(path.indexOf('.') + 1)
  return problem('unknown-word', path, `a path into "${section}"`, `${section}.${name}`, '')
}
