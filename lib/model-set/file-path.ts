// The files of a set are named by paths with `/`, relative to one folder. Nothing here touches a disk.
import { decodePercent, isRemote } from '../json/pointer.ts'

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1)
}

export function withoutExtension(path: string): string {
  return path.replace(/(?<=[^/])\.[^./]*$/, '')
}

export function isRelative(file: string): boolean {
  return !isRemote(file) && !/^[/\\]/.test(file)
}

/** The file that the file part of a reference in `from` names. An empty one names `from` itself. */
export function resolveFile(from: string, reference: string): string {
  if (reference === '') return from
  const steps: string[] = []
  for (const step of (folderOf(from) + decodePercent(reference)).split(/[/\\]/)) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop()
    else if (step !== '.' && step !== '') steps.push(step)
  }
  return steps.join('/')
}

/** The reference by which `from` names `to`. */
export function referenceTo(from: string, to: string): string {
  const [start, end] = [from.split('/').slice(0, -1), to.split('/')]
  let shared = 0
  while (shared < start.length && shared < end.length - 1 && start[shared] === end[shared]) shared++
  const steps = [...start.slice(shared).map(() => '..'), ...end.slice(shared)]
  return steps.join('/').replace(/[%#?: ]/g, (character) => encodeURIComponent(character))
}

/** Whether a text may refer to a file. It is far quicker than a look at each reference. */
export function mayName(text: string | undefined, file: string): boolean {
  const name = baseName(file)
  // A name with no extension, such as that of standard input, may be any word.
  return (
    text === undefined || text.includes(name.includes('.') ? name : `${name}#`) || (/[^\w.-]/.test(name) && text.includes('%'))
  )
}
