import { groupBy } from '../../../lib/collections/collections.ts'
import { type Fields } from '../../../lib/json/json.ts'
import { pointerTo } from '../../../lib/json/pointer.ts'
import { withoutExtension } from '../../../lib/model-set/file-path.ts'
import { Names, withSuffixes } from '../../../lib/naming/names.ts'
import { legalName } from '../../../lib/naming/words.ts'
import { entriesOf } from '../references/components.ts'
import { idOf, type Place } from '../references/resources.ts'
import type { ComponentKind } from '../walk.ts'

/** A component of another file that the bundle gets a copy of, which is its `value`. */
export interface Unit extends Place {
  /** The file's path from the root file, which is the same on every machine. */
  readonly label: string
  readonly section: ComponentKind
  name?: string
  /** Whether the root gives it its name. */
  isAliased?: boolean
}

/** Names the units of one section and enters them there. `aliases` has the unit that each lone `$ref` of the root stands for. */
export function placeUnits(
  units: readonly Unit[],
  section: ComponentKind,
  document: Fields,
  aliases: ReadonlyMap<Fields, Unit>,
): void {
  const entries = entriesOf(document, section)
  // Where the root gives another file's component a name, that is its name.
  for (const [name, entry] of entries) {
    const unit = aliases.get(entry as Fields)
    if (unit?.section !== section || unit.name !== undefined) continue
    Object.assign(unit, { name, isAliased: true })
    entries.set(name, unit.value)
  }
  const names = new Names(entries.keys())
  const unnamed = units.filter((unit) => unit.name === undefined).toSorted((a, b) => (idOf(a) < idOf(b) ? -1 : 1))
  const rivals = groupBy(unnamed, (unit) => ownName(unit).toLowerCase())
  for (const [, group] of [...rivals].toSorted(([, a], [, b]) => a.length - b.length)) {
    for (const unit of group) unit.name = names.take(candidates(unit, group))
  }
  for (const unit of unnamed) entries.set(unit.name!, unit.value)
}

function ownName({ path, label }: Unit): string {
  return legalName(path.at(-1) ?? withoutExtension(label))
}

/** Of several with one name, none is preferred: each gets as much of its file's path as tells it from the others. */
function* candidates(unit: Unit, rivals: readonly Unit[]): Generator<string> {
  const qualified = (one: Unit, depth: number): string => {
    const steps = withoutExtension(one.label)
      .split('/')
      .filter((step) => step !== '..' && legalName(step) !== ownName(one))
    return [...(depth > 0 ? steps.slice(-depth) : []).map(legalName), ownName(one)].join('_')
  }
  for (let depth = 0; depth <= unit.label.split('/').length; depth++) {
    const name = qualified(unit, depth)
    if (
      rivals.length > 50
        ? depth > 0
        : rivals.every((other) => other === unit || qualified(other, depth).toLowerCase() !== name.toLowerCase())
    )
      yield name
  }
  yield* withSuffixes(qualified(unit, 1), `${unit.label}#${pointerTo(unit.path)}`)
}
