// Takes out of a list or a mapping the entries that a version refuses, and keeps them in an extension beside it.
import { listAt, type Json } from '../../../lib/json/json.ts'
import { endOfRefs } from './follow.ts'
import { inside, shelve, warnOfLoss, type Step } from './step.ts'

/** Gets the entry at the end of its references. */
type Test = (entry: Json | undefined, name: string) => boolean

export function shelveParams(step: Step, shelf: string, what: string, matches: (param: Json | undefined) => boolean): void {
  const { node, move } = step
  const params = listAt(node, 'parameters')
  const picked = params.filter((param) => matches(endOfRefs(param, move.follow)))
  if (picked.length === 0) return
  const name = shelve(node, shelf, picked)
  for (const param of picked) warnOfLoss(step, what, `It stays as "${name}".`, 'parameters', params.indexOf(param))
  node.set(
    'parameters',
    params.filter((param) => !picked.includes(param)),
  )
}

export function shelveEntries(step: Step, key: string, what: string, matches: Test): void {
  const entries = inside(step, key).node
  const picked = new Map([...entries].filter(([name, entry]) => matches(endOfRefs(entry, step.move.follow), name)))
  const shelf = picked.size > 0 ? shelve(step.node, key, picked) : ''
  for (const name of picked.keys()) {
    entries.delete(name)
    warnOfLoss(step, what, `It stays under "${shelf}".`, key, name)
  }
}
