import { isAbsolute, relative, resolve, sep } from 'node:path'

/** A path on disk as a set names it: absolute, with `/` between its steps and none at its start. */
export function toKey(path: string): string {
  return resolve(path).split(sep).filter(Boolean).join('/')
}

export function fromKey(key: string): string {
  return sep === '/' ? `/${key}` : key.replaceAll('/', sep)
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/** The deepest folder that holds all the keys, with a `/` at its end. */
export function commonFolder(keys: Iterable<string>): string {
  let common: string[] | undefined
  for (const key of keys) {
    const steps = key.split('/').slice(0, -1)
    const differing = (common ?? steps).findIndex((step, index) => step !== steps[index])
    common = differing < 0 ? (common ?? steps) : common!.slice(0, differing)
  }
  return common?.map((step) => `${step}/`).join('') ?? ''
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is no folder',
  EEXIST: 'a file stands where a folder is needed',
  ELOOP: 'its links go in a circle',
  ENAMETOOLONG: 'its name is too long',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than this system allows',
  EROFS: 'the disk is read-only',
}

/** An error of the file system in plain words. */
export function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException
  return CAUSES[code ?? ''] ?? message
}
