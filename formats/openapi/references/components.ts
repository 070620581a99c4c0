import { mapAt, type Fields } from '../../../lib/json/json.ts'
import { withSuffixes, type Names } from '../../../lib/naming/names.ts'
import { pascalCase } from '../../../lib/naming/words.ts'

const FILLER_STEPS = new Set([
  'components',
  'schemas',
  'paths',
  'properties',
  'content',
  'schema',
  'responses',
  '$defs',
  'definitions',
  'application/json',
])

/** The telling steps of a path, as one word. */
export function wordForPlace(path: readonly string[]): string {
  const steps = path.filter((step) => !FILLER_STEPS.has(step))
  return steps.map(pascalCase).join('') || 'Unnamed'
}

/** A free name, made of the telling steps of a path. */
export function nameForPlace(path: readonly string[], names: Names, id: string): string {
  return names.take(withSuffixes(wordForPlace(path), id))
}

/** The name that a place has in a section of `components`, if it stands there. */
export function componentName(path: readonly string[], section: string): string | undefined {
  return path.length === 3 && path[0] === 'components' && path[1] === section ? path[2] : undefined
}

/** A section of `components`, which is added if the document lacks it. */
export function entriesOf(document: Fields, section: string): Fields {
  if (!mapAt(document, 'components')) document.set('components', new Map())
  if (!mapAt(document, 'components', section)) (mapAt(document, 'components') as Fields).set(section, new Map())
  return mapAt(document, 'components', section) as Fields
}
