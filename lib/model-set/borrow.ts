import type { Api, Trait } from '../ast/api.ts'
import type { Def, Target } from '../ast/type.ts'
import { filterMap } from '../collections/collections.ts'
import { isRelative, referenceTo, resolveFile } from './file-path.ts'
import { Names, withSuffixes } from '../naming/names.ts'
import { splitUri } from '../json/pointer.ts'
import { changeTargets, changeTargetsIn, type Retarget } from '../ast/rewrite-targets.ts'

/** Where each copy comes from, by its path in the file that has it, such as `defs.Page`. */
export type Borrowed = ReadonlyMap<string, { readonly home: string; readonly name: string }>

/** A model that can be expanded alone. */
export interface Linked {
  readonly api: Api
  readonly borrowed: Borrowed
}

/**
 * Gives a file its own copy of each generic and trait that it takes from other files, so that it can be expanded alone.
 * References inside a copy lead where they did before.
 */
export function borrow(file: string, models: ReadonlyMap<string, Api>): Linked {
  const api = models.get(file)!
  const defs = new Map<string, Def>()
  const traits = new Map<string, Trait>()
  const names = { defs: new Names(api.defs?.keys()), traits: new Names(api.traits?.keys()) }
  const copies = new Map<string, string>()
  const borrowed = new Map<string, { home: string; name: string }>()
  const pending: (() => void)[] = []

  const copyOf = (home: string, section: 'defs' | 'traits', name: string): Target | undefined => {
    const original = models.get(home)?.[section]?.get(name)
    if (!original) return undefined
    const id = `${referenceTo(file, home)}#${section}.${name}`
    if (!copies.has(id)) {
      const local = names[section].take(withSuffixes(name, id))
      copies.set(id, local)
      const isHinted = original.spelling?.hints !== 'none' && ('kind' in original || original.params)
      if (isHinted) borrowed.set(`${section}.${local}`, { home, name })
      pending.push(() => {
        if ('kind' in original) traits.set(local, changeTargetsIn(original, undefined, from(home)))
        // A plain def that `ext` takes from counts as a generic with no parameters, and so is not written twice.
        else
          defs.set(
            local,
            changeTargetsIn(
              original.params ? original : { ...original, params: [], spelling: { hints: 'none' } },
              'defs',
              from(home),
            ),
          )
      })
    }
    return { name: copies.get(id)! }
  }

  const from =
    (owner: string): Retarget =>
    (target, section, _, expands) => {
      const [written, fragment] = target.uri === undefined ? [target.src ?? '', ''] : splitUri(target.uri)
      if (!isRelative(written) || (owner === file && written === '')) return target
      const home = resolveFile(owner, written)
      const src = home === file ? undefined : owner === file ? written : referenceTo(file, home)
      if (target.uri !== undefined) return owner === file ? target : { uri: (src ?? '') + fragment }
      const copy = expands && src !== undefined ? copyOf(home, section === 'traits' ? section : 'defs', target.name) : undefined
      if (!copy && owner === file && !expands) return target
      return copy ?? (src === undefined ? { name: target.name } : { name: target.name, src })
    }

  const linked = changeTargets(api, from(file))
  for (const copy of pending) copy()
  const joined = {
    ...linked,
    defs: defs.size > 0 ? new Map([...defs, ...(linked.defs ?? [])]) : linked.defs,
    traits: traits.size > 0 ? new Map([...traits, ...(linked.traits ?? [])]) : linked.traits,
  }
  return { api: joined, borrowed }
}

/** The reverse of `borrow`. */
export function giveBack(api: Api, file: string, borrowed: Borrowed): Api {
  const own = <T>(section: string, entries: ReadonlyMap<string, T> | undefined): ReadonlyMap<string, T> | undefined => {
    const kept = entries && filterMap(entries, (_, name) => !borrowed.has(`${section}.${name}`))
    return kept?.size === 0 && entries!.size > 0 ? undefined : kept
  }
  return changeTargets({ ...api, defs: own('defs', api.defs), traits: own('traits', api.traits) }, (target, section) => {
    const copy = target.name !== undefined && target.src === undefined ? borrowed.get(`${section}.${target.name}`) : undefined
    return copy ? { name: copy.name, src: referenceTo(file, copy.home) } : target
  })
}
