import type { Dialect } from '../../../lib/ast/api.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Diagnostic } from '../../../lib/diagnostics/diagnostic.ts'
import { mapAt, type Fields, type Json, type JsonMap, type Path } from '../../../lib/json/json.ts'
import type { Kind } from '../walk.ts'

/** One object of a document, while it is brought to another version. */
export interface Step {
  readonly node: Fields
  /** Where the object stood in the document as it was given. */
  readonly path: Path
  readonly move: Move
}

/** What the steps of one document share. */
export interface Move {
  readonly root: Fields
  readonly to: Dialect
  /** The objects whose `example` some `$ref` leads into, so that it must stay. */
  readonly exampleOwners: ReadonlySet<unknown>
  /** The security schemes that requirements can name, as they were given. */
  readonly schemes: JsonMap
  /** The schemas that accept more than they did, by a change of their own. */
  readonly widened: Set<JsonMap>
  /** What the `$ref` of an object led to when the document was given. */
  readonly follow: Follow
  readonly report: (diagnostic: Diagnostic, path: Path) => void
}

export type Follow = (node: JsonMap) => Json | undefined

/** What happens to each kind of object between two versions. */
export type Changes = Partial<Record<Kind, (step: Step) => void>>

/** The step for an object inside the step's own. */
export function inside(step: Step, ...keys: Path): Step {
  return { ...step, node: (mapAt(step.node, ...keys) ?? new Map()) as Fields, path: [...step.path, ...keys] }
}

/** Warns that the target has no way to say `what`, and says what happens in its place. `keys` lead there from the object. */
export function warnOfLoss({ path, move }: Step, what: string, fallback: string, ...keys: Path): void {
  move.report(problem('target-lacks', move.to, what, fallback), [...path, ...keys])
}

/** Warns that something begins or ceases to apply. */
export function warnOfChange({ path, move }: Step, change: string, remedy: string, ...keys: Path): void {
  move.report(problem('meaning-changes', change, remedy), [...path, ...keys])
}

export function take(node: Fields, key: string): Json | undefined {
  const value = node.get(key)
  node.delete(key)
  return value
}

/** Keeps a key as an extension, under a name that the object does not have yet. */
export function shelve(node: Fields, key: string, value = take(node, key)!): string {
  let name = `x-${key}`
  while (node.has(name)) name = `x-${name}`
  node.set(name, value)
  return name
}

/** Keeps, as extensions and with a warning, those of the keys that the object has. */
export function shelveAll(step: Step, ...keys: readonly string[]): void {
  for (const key of keys) if (step.node.has(key)) warnOfLoss(step, `"${key}"`, `It stays as "${shelve(step.node, key)}".`, key)
}

export function shelving(...keys: readonly string[]): (step: Step) => void {
  return (step) => shelveAll(step, ...keys)
}
