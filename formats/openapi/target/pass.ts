import type { Dialect } from '../../../lib/ast/api.ts'
import { addNew } from '../../../lib/collections/collections.ts'
import type { Diagnostic } from '../../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { isList, isMap, isString, valueAt, type Fields, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'
import { pathOfFragment, pointerTo } from '../../../lib/json/pointer.ts'
import { siblingBegins } from '../../../lib/spelling/ignored-siblings.ts'
import { HINT } from '../json-types.ts'
import { followMoves } from '../relink.ts'
import { walk, type Kind, type Link } from '../walk.ts'
import type { NullJudge } from './accepts-null.ts'
import { finishComponents, hoistDefinitions } from './components.ts'
import { FROM_3_0 } from './from-3-0.ts'
import { FROM_3_2 } from './from-3-2.ts'
import { takeNotes, type Notes } from './notes.ts'
import { addedNullOf, checkLoweredNull, checkRaisedNull, type AddedNull } from './nullable.ts'
import { shelve, warnOfLoss, type Changes, type Move, type Step } from './step.ts'
import { TO_3_0 } from './to-3-0.ts'
import { TO_3_2 } from './to-3-2.ts'

const REFERABLE = new Set<Kind>([
  'parameter',
  'header',
  'requestBody',
  'response',
  'example',
  'link',
  'securityScheme',
  'callback',
])

/** An object as the document was given. */
interface Given {
  readonly kind: Kind
  readonly path: Path
  readonly notes: Notes
  readonly addedNull: AddedNull | undefined
}

/** Brings one document to another version, in place. */
export class DocumentPass {
  readonly findings: Finding[] = []
  /** Every schema that still applies. */
  readonly schemas: Step[] = []
  private readonly move: Move
  private readonly from: Dialect
  private readonly tables: readonly Changes[]
  private readonly given = new Map<JsonMap, Given>()
  private readonly changed = new Set<JsonMap>()
  private readonly relink: (moved: JsonMap) => void

  constructor(shared: Omit<Move, 'report' | 'exampleOwners'>, from: Dialect, links: readonly Link[]) {
    const { root, to } = shared
    this.move = { ...shared, report: this.report, exampleOwners: ownersOfSharedExamples(root) }
    this.from = from
    const tables = [from === '3.2' && FROM_3_2, to === '3.0' && TO_3_0, from === '3.0' && FROM_3_0, to === '3.2' && TO_3_2]
    this.tables = from === to ? [] : tables.filter((table) => table !== false)
    this.relink = followMoves(root, links)
    // This also takes the notes off what is about to be shelved.
    walk(root, 'document', (node, kind, path) => {
      const addedNull = kind === 'schema' && from === '3.0' && to !== from ? addedNullOf(node) : undefined
      const notes = kind === 'schema' || kind === 'mediaType' ? takeNotes(node) : {}
      this.given.set(node, { kind, path: [...path], notes, addedNull })
    })
  }

  /** Changes an object and all inside it, if it is in this document. Adds to `reached` what their references lead to. */
  change(start: JsonMap, reached: Set<JsonMap>): void {
    const base = this.changed.has(start) ? undefined : this.given.get(start)
    if (!base) return
    walk(start, base.kind, (node, kind, inner) => {
      if (!addNew(this.changed, node)) return false
      const given = this.given.get(node)
      const step = { node, path: given?.path ?? [...base.path, ...inner], move: this.move }
      const target = this.move.follow(node)
      if (isMap(target)) reached.add(target)
      if (given) reportNotes(step, given.notes)
      if (kind === 'schema') this.schemas.push(step)
      if (!REFERABLE.has(kind) || !isString(node.get('$ref'))) for (const table of this.tables) table[kind]?.(step)
      else if ((this.from === '3.0') !== (this.move.to === '3.0')) changeReference(step)
      return true
    })
  }

  /** The objects of a kind that the document was given with, and whether each still applies. */
  objectsOf(kind: Kind): (Step & { readonly applies: boolean })[] {
    const steps = []
    for (const [node, given] of this.given)
      if (given.kind === kind)
        steps.push({ node: node as Fields, path: given.path, move: this.move, applies: this.changed.has(node) })
    return steps
  }

  checkNulls(acceptsNull: NullJudge): void {
    if (this.from === this.move.to) return
    for (const step of this.schemas) {
      const added = this.given.get(step.node)?.addedNull
      if (added) checkRaisedNull(step, added, acceptsNull)
      const member = this.move.to === '3.0' ? checkLoweredNull(step, acceptsNull) : undefined
      if (member) this.schemas.push({ ...step, node: member })
    }
  }

  finish(): JsonMap {
    const { root, to } = this.move
    if (this.from === to) return root
    if (to === '3.0') for (const { node } of this.schemas) hoistDefinitions(node, root)
    finishComponents(root, this.from)
    this.relink(root)
    return root
  }

  private readonly report = (diagnostic: Diagnostic, path: Path): void => {
    // A hint repeats what the content has already been warned of.
    if (!path.includes(HINT)) this.findings.push({ diagnostic: { ...diagnostic, pointer: pointerTo(path) }, path })
  }
}

function reportNotes(step: Step, { loss, widens, awakened = [] }: Notes): void {
  if (loss) warnOfLoss(step, ...loss)
  if (widens) step.move.widened.add(step.node)
  for (const key of awakened) step.move.report(siblingBegins(key), [...step.path, key])
}

/** Beside the `$ref` of a Reference Object, 3.0 ignores all, and later versions allow only prose. */
function changeReference(step: Step): void {
  const { node } = step
  const to30 = step.move.to === '3.0'
  for (const key of node.keys()) {
    const isProse = key === 'summary' || key === 'description'
    if (key === '$ref' || isProse !== to30) continue
    const fallback = to30 ? `It stays as "${shelve(node, key)}".` : 'It is left out, as 3.0 ignored it.'
    warnOfLoss(step, `"${key}" beside "$ref"`, fallback, key)
    node.delete(key)
  }
}

/** A `$ref` inside an example is data, but many tools follow it, and real descriptions share their examples that way. */
function ownersOfSharedExamples(root: JsonMap): Set<unknown> {
  const owners = new Set<unknown>()
  const search = (value: Json, key?: string | number): void => {
    if (isMap(value) || isList(value)) return value.forEach(search)
    const path = key === '$ref' && isString(value) && value.includes('/example') ? pathOfFragment(value) : undefined
    path?.forEach((step, index) => step === 'example' && owners.add(valueAt(root, path.slice(0, index))))
  }
  search(root)
  return owners
}
