import type { Api, Section } from './api.ts'
import { rewriteApi, rewritePart, type Part, type Pass } from './rewrite-api.ts'
import { changeDeep, changeList, update } from './rewrite-type.ts'
import type { Def, RefType, Target, Type } from './type.ts'
import { isRelative, resolveFile } from '../model-set/file-path.ts'
import { splitUri } from '../json/pointer.ts'

/** `holder` is the node that has the target. `expands` says that the target's content is needed, as for a generic or a trait. */
export type Retarget = (target: Target, section: Section | undefined, holder: object, expands: boolean) => Target

function passFor(change: Retarget): Required<Pass> {
  const changeRef = (ref: RefType, expands: boolean): RefType => update(ref, { target: change(ref.target, 'defs', ref, expands) })
  const changeType = (type: Type): Type => {
    if (type.kind === 'ref') return changeRef(type, type.args !== undefined)
    return type.kind === 'obj' && type.ext ? update(type, { ext: changeRef(type.ext, true) }) : type
  }
  const changePart = (part: Part, section: Section | undefined): Part => {
    if (part.kind === 'reference') return update(part, { target: change(part.target, section, part, false) })
    if (part.kind !== 'operation' && part.kind !== 'trait' && part.kind !== 'pathItem') return part
    const mixer = update(part, { traits: changeList(part.traits, (target) => change(target, 'traits', target, true)) })
    return mixer.kind === 'pathItem' && mixer.target
      ? update(mixer, { target: change(mixer.target, 'ops', mixer.target, false) })
      : mixer
  }
  return { type: (type) => changeDeep(type, changeType), part: changePart }
}

/** Passes every target of a model through `change`. */
export function changeTargets(api: Api, change: Retarget): Api {
  return rewriteApi(api, passFor(change))
}

export function changeTargetsIn<T extends Def | Part>(node: T, section: Section | undefined, change: Retarget): T {
  const pass = passFor(change)
  if ('kind' in node) return rewritePart(node, pass, section) as T
  return update<Def>(node, { type: pass.type(node.type) }) as T
}

/** The other files that a model in `file` refers to, each with its first reference. */
export function filesReferredTo(api: Api, file: string): Map<string, { target: Target; node: object }> {
  const found = new Map<string, { target: Target; node: object }>()
  changeTargets(api, (target, _, node) => {
    const written = target.src ?? splitUri(target.uri ?? '')[0]
    const path = written !== '' && isRelative(written) ? resolveFile(file, written) : file
    if (path !== file && !found.has(path)) found.set(path, { target, node })
    return target
  })
  return found
}
