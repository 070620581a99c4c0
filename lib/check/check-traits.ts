import type { Exchange } from '../ast/api.ts'
import { problem } from '../diagnostics/catalogue.ts'
import type { Fault } from '../diagnostics/finding.ts'
import { equal } from '../json/equal.ts'
import { mainResponse } from '../traits/additions.ts'
import type { Traits } from '../traits/expand.ts'

/** Two traits of one operation may share a param or a status only where they agree, or the operation has its own. */
export function checkOverlap(mixer: Exchange, traits: Traits): Fault[] {
  if (mixer.traits!.length < 2) return []
  const own = new Set(traits.keysOf(mixer))
  const seen = new Map<string, unknown>()
  const faults: Fault[] = []
  for (const trait of traits.mixed(mixer)) {
    for (const [key, value] of traits.entriesOf(trait)) {
      if (!seen.has(key)) seen.set(key, value)
      if (own.has(key) || equal(seen.get(key), value)) continue
      const what = `${sortOfEntry(key)} of these traits`
      faults.push({
        diagnostic: problem('duplicate-name', what, key, 'Mix only one, or give the operation its own.'),
        node: mixer,
        path: ['mix'],
      })
    }
  }
  return faults
}

function sortOfEntry(key: string): string {
  if (key.startsWith('headers.')) return 'headers'
  return key.includes('.') ? 'params' : key === 'security' ? 'keys' : 'responses'
}

/** OpenAPI allows no headers beside a reference to a response. */
export function checkHeaders(mixer: Exchange, traits: Traits): Fault[] {
  if ('kind' in mixer && mixer.kind !== 'operation') return []
  if (!traits.mixed(mixer).some(({ headers }) => headers?.size)) return []
  if (mainResponse(mixer, traits.expand(mixer))?.[1].kind !== 'reference') return []
  const remedy = 'Write the response out here, or move the headers from the trait to that response.'
  const diagnostic = problem('not-openapi', 'A trait has headers, and they cannot be added to a shared response.', remedy)
  return [{ diagnostic: { ...diagnostic, severity: 'error' }, node: mixer, path: ['mix'] }]
}
